// The types that the front end's modules share. `card/description.py` makes the descriptions.

/**
 * @typedef {object} Attributes Those of a state's attributes that the front end reads.
 * @property {string} [friendly_name]
 * @property {string} [icon]
 * @property {number} [length]
 * @property {number | null} [brightness]
 * @property {number[] | null} [rgb_color]
 * @property {string | null} [effect]
 * @property {string[]} [effect_list]
 * @property {string} [look]
 * @property {string} [picture]
 * @property {string} [text]
 * @property {string} [image]
 * @property {string} [gauge] The entity that it follows, like `value`.
 * @property {string} [value]
 *
 * @typedef {object} State
 * @property {string} entity_id
 * @property {string} state
 * @property {Attributes & Record<string, any>} attributes
 *
 * @typedef {object} EntityEntry
 * @property {string} entity_id
 * @property {string} [platform]
 * @property {string} [translation_key]
 * @property {string} [name]
 * @property {string} [device_id]
 * @property {string} [area_id]
 * @property {boolean} [hidden]
 *
 * @typedef {{area_id: string, name: string, icon: string | null, floor_id: string | null}} Area
 * @typedef {{type: string} & Record<string, unknown>} Message
 * @typedef {Record<string, unknown>} Fields The data of an action.
 * @typedef {(key: string, values?: Record<string, unknown>) => string} Translate
 *
 * @typedef {object} Connection
 * @property {boolean} connected
 * @property {WebSocket} [socket]
 * @property {<T = any>(message: Message) => Promise<T>} sendMessagePromise
 * @property {<T = any>(onEvent: (event: T) => void, message: Message,
 *   options?: {resubscribe?: boolean}) => Promise<() => Promise<void>>} subscribeMessage
 *
 * @typedef {object} HassError What a refused command or action rejects with.
 * @property {string} [code]
 * @property {string} [message]
 * @property {string} [translation_domain]
 * @property {string} [translation_key]
 * @property {Record<string, string>} [translation_placeholders]
 *
 * @typedef {object} Hass The part of Home Assistant's `hass` object that is used here.
 * @property {Record<string, State>} states
 * @property {Record<string, EntityEntry>} entities
 * @property {Record<string, Area>} areas
 * @property {{components: string[]}} config
 * @property {{id: string, name: string, is_admin: boolean}} [user]
 * @property {Record<string, Record<string, {fields: Record<string, any>}>>} services
 * @property {string} language
 * @property {boolean} connected
 * @property {Connection} connection
 * @property {Translate} localize
 * @property {<T = any>(message: Message) => Promise<T>} callWS
 * @property {<T = any>(method: string, path: string, body?: object) => Promise<T>} callApi
 * @property {(path: string, init?: RequestInit) => Promise<Response>} fetchWithAuth
 * @property {(domain: string, action: string, fields?: Fields, target?: {entity_id: string},
 *   showErrors?: boolean, wantsAnswer?: boolean) => Promise<{response?: any}>} callService
 * @property {(category: string, domain?: string) => Promise<Translate>} loadBackendTranslation
 * @property {(state: State, value?: string) => string} formatEntityState
 * @property {(state: State, name: string, value?: unknown) => string} formatEntityAttributeValue
 */

/**
 * @typedef {number[]} Range The first and the last number, counted from 1. It may run backward.
 *
 * @typedef {object} LightMap
 * @property {"panel" | "steps" | "line"} kind
 * @property {number} width
 * @property {number} height
 * @property {string} spread
 * @property {number[][]} strides The steps from each cell to the next, each with its repeats.
 *
 * @typedef {{speed: number, size: number, palette: string}} Tuning
 *
 * @typedef {object} Notification
 * @property {string | null} id
 * @property {string | null} effect
 * @property {string} [label] Its text, its image's name, or the entity that it follows.
 * @property {Fields} [fields] Of a gauge that shows while its source runs.
 *
 * @typedef {object} Target A chain or a segment, as the controls act on it.
 * @property {string} light
 * @property {string | null} [speed] The entity that sets it, like `size` and `palette`.
 * @property {string | null} [size]
 * @property {string | null} [palette]
 * @property {boolean} can_control
 * @property {Tuning & Fields} [tuning]
 * @property {Tuning} [usual] The values of its own entities, which an effect may override.
 * @property {Record<string, Fields | undefined> | null} [display] Its sign's fields, by its kind.
 * @property {Notification[]} [notifications]
 * @property {{light: string, effect: string}[]} running
 * @property {number | null} [entry] The entry of its playlist that shows, from 0.
 * @property {number} length
 * @property {Range[]} ranges
 * @property {Range[]} unused
 * @property {LightMap | null} [map]
 *
 * @typedef {Target & {first: number, last: number, reverse: boolean}} Segment
 * @typedef {Segment & {name: string}} NamedSegment
 *
 * @typedef {object} Chainwide
 * @property {string | null} [chain] The light of the whole chain.
 * @property {"group" | "output"} kind
 * @property {boolean} dimmer
 * @property {Segment[]} segments
 * @property {Record<string, string[]>} palettes
 * @property {string[]} own_palettes
 * @property {string} [revision] Changes with the library.
 *
 * @typedef {Target & Chainwide} Light A running light's layout.
 *
 * @typedef {"ready" | "bridge_away" | "not_running" | "missing" | "unsupported" | "forbidden"
 *   | "offline" | "not_loaded"} Status
 * @typedef {{sender: string, name: string | null, protocol: string, darkened: boolean}} Live
 * @typedef {Record<string, Pick<State, "state" | "attributes">>} Held
 *
 * @typedef {object} Condition
 * @property {Status} status
 * @property {string | null} [name] Of a light that has no state.
 * @property {boolean} [stalled]
 * @property {Live | null} [live]
 * @property {Held} [held] The values of unavailable entities, while the bridge is away.
 *
 * @typedef {Condition & Partial<Light>} Description The feed's. A running light's has a layout.
 */

/**
 * @typedef {object} Config The card's options, with their defaults.
 * @property {string} entity
 * @property {string} name
 * @property {number | null} columns
 * @property {boolean} serpentine
 * @property {string[]} controls
 *
 * @typedef {{picture: string, frames?: number, takes_color?: boolean, takes_speed?: boolean}
 *   & Record<string, any>} Effect An entry of the catalog.
 *
 * @typedef {{hex: string, color: string | number[]}} Tint A light's colour on a screen, and as the
 *   `color` of our actions.
 *
 * @typedef {object} Facts What is known of a light at one moment.
 * @property {Hass} hass
 * @property {Config} config
 * @property {Translate} text
 * @property {"card" | "studio"} layout
 * @property {Status | null} status
 * @property {boolean} troubled
 * @property {boolean} [stalled]
 * @property {Live | null} [live] Who streams to the chain, if anybody does.
 * @property {(entityId: string) => string} nameOf
 * @property {(effect: string) => string} effectName
 * @property {string} name
 * @property {Light | null} light
 * @property {NamedSegment[]} segments
 * @property {NamedSegment} [picked]
 * @property {{map?: LightMap | null, ranges: Range[]}} drawn The map that the picture follows.
 * @property {Target} target The picked segment, or else the whole light.
 * @property {State} [state] The target's.
 * @property {Tint | null} tint The colour of effects, unless they keep each group's own.
 * @property {boolean} usable
 * @property {string[]} tabs
 * @property {string} [tab]
 *
 * @typedef {(action: string, fields?: Fields, entity?: "light" | "speed" | "size" | "palette")
 *   => Promise<boolean>} Act Calls an action on one of the target's entities.
 *
 * @typedef {{key?: string, words: string}} Problem A refusal's translation key, and its message.
 *
 * @typedef {object} Means What a part can do to the target.
 * @property {Record<string, Effect>} catalog
 * @property {(light: string) => void} pick Picks a segment, or with "" the whole light.
 * @property {import("./history.js").History} history
 * @property {Act} act Cannot be undone. Home Assistant shows its error.
 * @property {Act} change Can be undone.
 * @property {(action: string, fields?: Fields) => Promise<any>} ask Gives the action's answer.
 * @property {(action: string, fields: Fields, isUndoable: boolean) => Promise<Problem | null>}
 *   attempt Gives the error instead of showing it.
 *
 * @typedef {Facts & Means} AnyView What the header and the notices get.
 * @typedef {AnyView & {light: Light}} View What the other parts get, once there is a layout.
 *
 * @typedef {object} Tab Its label is the text whose key is its name.
 * @property {string} icon
 * @property {HTMLElement} node
 * @property {import("./tools/tool.js").Tool} [tool] What a drag on the strip does meanwhile.
 * @property {import("./history.js").Steps} [history] Of a draft that hides the light. Undo acts on
 *   it meanwhile, and the tab fires `draft-changed` when it changes.
 * @property {(view: View) => void} update Called only while the tab is shown.
 * @property {(view: View) => void} [leave] Called when it goes out of sight.
 * @property {(hass: Hass, target: Target) => boolean} [isOffered] Of an extra tab, if not always.
 * @property {boolean} [worksUnplugged] Whether it stays enabled while the light is not `usable`.
 */

export {};
