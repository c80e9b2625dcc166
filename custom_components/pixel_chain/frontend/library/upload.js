// Lets the user choose a file, and hands it to Home Assistant.

import { element } from "../dom.js";
import { translator } from "../texts.js";

/** @import { Hass } from "../types.js" */

// The integration's limit, checked here too so that a huge file is not uploaded first.
const MAX_MEGABYTES = 32;

/** @param {(file: File) => unknown} use Not called if the user chooses none. */
export function chooseFile(use) {
  const input = element("input", { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && use(input.files[0]));
  input.click();
}

/**
 * Upload a file, and resolve to the fields that name it in a command.
 * @param {Hass} hass
 * @param {File} file
 * @returns {Promise<{file_id: string, file_name: string}>}
 */
export async function upload(hass, file) {
  const text = translator(hass.language);
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw new Error(text("library_too_large", { name: file.name, max: MAX_MEGABYTES }));
  }
  const body = new FormData();
  body.append("file", file, "upload");
  const response = await hass.fetchWithAuth("/api/file_upload", { method: "POST", body });
  if (!response.ok) throw new Error(text("library_not_uploaded", { name: file.name }));
  return { ...(await response.json()), file_name: file.name };
}
