"""The benchmark and the soak. docs/performance.md says what they count."""
