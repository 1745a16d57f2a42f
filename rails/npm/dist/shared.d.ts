import { Application, Controller, Context as Context$1 } from '@hotwired/stimulus';

/** An input. Selects, textareas, custom elements and marked elements pass for one, and are told apart here. */
type Control = HTMLInputElement;

/** The elements that share a short name: one input, a radio group, a checkbox and its hidden twin, and so on. */
declare class Field {
    /** What the form posts. */
    readonly controls: Control[];
    /** Elements marked `data-nested-form-field`, editable or not. */
    readonly views: Control[];
    /** Whether it is the item's one radio in a group that spans the items, as for "which answer is correct?". */
    isShared: boolean;
    /** The nodes of its item, among which its labels are found. */
    readonly surroundings: Node[];
    constructor(surroundings: Node[]);
    add(element: Control): void;
    get elements(): Control[];
    /** The first of the holders. Every field has one. */
    get holder(): Control;
    /** Whether nothing but hidden inputs holds the value. */
    get isHidden(): boolean;
    get editor(): Control | undefined;
    /** The elements whose state is the value. Hidden twins and read-only views count only when nothing else does. */
    get holders(): Control[];
}

interface NameParts {
    /** Everything before the key. */
    head: string;
    key: string;
    shortName: string;
}
/** The shape of a list's field names, such as `project[tasks_attributes][{index}][{name}]`. */
declare class NameFormat {
    #private;
    readonly pattern: string;
    /** All that stands before the key. */
    readonly head: string;
    readonly keyed: boolean;
    /** Whether all names of an item start alike, as they do not in `price[{index}]` and `tax[{index}]`. */
    readonly prefixed: boolean;
    constructor(pattern: string);
    parse(name: string): NameParts | undefined;
    nameFor(key: string, shortName: string): string;
    /** What all names of the item with this key start with. */
    prefixFor(key: string): string;
}

/** The field names of one item: its formats, with its key in them. */
declare class ItemNames {
    readonly formats: NameFormat[];
    readonly key: string;
    /** Finds the key in the first of the names that one of the formats explains. */
    static find(formats: NameFormat[], names: string[]): ItemNames | undefined;
    constructor(formats: NameFormat[], key: string);
    get format(): NameFormat | undefined;
    get prefix(): string;
    withKey(key: string): ItemNames;
    nameFor(shortName: string): string;
    /** A name from outside the item's prefix is its own short name, so that `project[id]` is never the item's id. */
    shortNameOf(name: string): string;
    rekey(name: string, key: string): string;
    parse(name: string): NameParts | undefined;
}

/** What a convention may know of an item. */
interface Entry {
    readonly names: ItemNames;
    readonly fields: Map<string, Field>;
    readonly isFlagged: boolean;
    /** A formset's verdict on whether the server has this form. Keys shift, so it is given once and kept here. */
    isInitial?: boolean;
}
/** What a convention may know of its list. */
interface Context {
    /** The pattern of the list's names, such as `books-{index}-{name}`. */
    pattern: string;
    /** Where fields with the list's prefix may stand. */
    scope(): ParentNode;
    /** What `reindex` asks for. */
    sequence: Sequence | undefined;
    /** What `id-field` says. */
    idName: string | undefined;
    entries(): Entry[];
    /** The values that the templates give a field in an item with this key. */
    templateValues(shortName: string, key: string): string[];
}
/** Keys that run `start`, `start + step` and so on. */
interface Sequence {
    start: number;
    step: number;
}
/** What a server expects of a form. This class is for plain names, as PHP, Laravel and Symfony read them. */
declare class Convention {
    readonly flagName: string;
    /** The field that can mean nothing but order, if the server has one. */
    readonly orderName: string | undefined;
    /** Whether a saved item that came without a flag is deleted when it is given one. */
    readonly addsFlag: boolean;
    /** Whether the server passes over a new item that still has the template's values, and not only a blank one. */
    readonly skipsUnchanged: boolean;
    /** Whether the server reads a deleted item's fields as they are, and passes over their errors. */
    readonly readsFlaggedFields: boolean;
    /** What a hidden flag holds while it is not set. */
    readonly unsetFlagValue: string;
    readonly sequence: Sequence | undefined;
    protected readonly context: Context;
    constructor(context: Context);
    /** Whether the server validates a deleted item like any other, which must then post its fields as they loaded. */
    get validatesFlagged(): boolean;
    /** The short names that a record's key may have. */
    get idNames(): string[];
    /** A select or a radio is something the person chooses, not the identity of the record, unless `id-field` says so. */
    idControlOf({ fields }: Entry): Control | undefined;
    /** Blank for a record that the server does not have. An id that a template gives, as `Id=0`, is no record's. */
    recordIdOf(entry: Entry): string;
    meansNewRecord(id: string, key: string): boolean;
    /** What a hidden input holds in a new item that is made from this one's item. */
    emptyValueOf(_hidden: Control): string;
    /** The items in the order of the keys that a sequence gives them. */
    inKeyOrder<Item extends Entry>(items: Item[]): Item[];
    /** Whether these are the names of a single nested record, which has no key. */
    isHasOne(_format: NameFormat | undefined): boolean;
    /** Whether a flagged item must post nothing at all, because a live one posts under its names. */
    isSuperseded(_flagged: Entry, _live: Entry[]): boolean;
    /** Whether a nested item posts its parent's key, which the server refuses under any other parent. */
    readonly postsParentKey: boolean;
    /** Tells the server what it cannot read from the items' own fields. Returns the inputs that do so. */
    writeCounters(_items: Entry[]): Control[];
}

/** The attribute names that the Stimulus application uses. An app can rename them. */
interface StimulusSchema {
    controllerAttribute: string;
    actionAttribute: string;
    targetAttributeForScope(identifier: string): string;
}
/** The identifiers that the controller and its subclasses are registered with. They tell which elements are lists. */
declare class Identifiers {
    #private;
    readonly schema: StimulusSchema;
    /** Matches a list under any of them. */
    selector: string;
    constructor(schema: StimulusSchema);
    add(identifier: string): void;
    selectorFor(identifier: string): string;
    of(list: Element): string;
    /** The nearest list around an element, not counting the element itself. */
    listAround({ parentElement }: Element): HTMLElement | null;
}

/** A text or an attribute in a template that holds the placeholder: its value is `parts.join(key)`. */
interface Slot {
    node: Node;
    attribute: string | undefined;
    parts: string[];
}

/** A format that the list dictates, and the way to give it to markup with bare names. */
interface Naming {
    format: NameFormat;
    qualify(content: DocumentFragment, placeholder: string): void;
}
interface TemplateOptions {
    identifiers: Identifiers;
    /** The selector of an item. */
    wrapper: string;
    /** What makes an unmarked item match that selector. */
    wrapperClasses: string[];
    naming: Naming | undefined;
    /** Lets a pack alter the copy of a template that is about to be studied. */
    adapt(content: DocumentFragment, placeholder: string): void;
    /** Lets a missing pack be named as the reason why a list has no template. */
    willLackTemplate(): void;
}
/** A new item's markup. The fragment holds the nodes, and the white space between them. */
interface Markup {
    element: HTMLElement;
    nodes: ChildNode[];
    fragment: DocumentFragment;
}
/** The markup of an item, studied once so that each new item costs a clone and a few writes. */
declare class Template {
    #private;
    readonly placeholder: string;
    readonly formats: NameFormat[];
    /** Only the formats are read now. Most lists inside items never make an item. */
    constructor(source: DocumentFragment, placeholder: string, options: TemplateOptions);
    /** The names of the item's own fields, but for those that carry the key in their value. */
    get names(): string[];
    /** The item within the markup. Null when the template is empty. */
    get element(): HTMLElement | null;
    get slots(): Slot[];
    /** What the markup gives an input of this name. */
    defaultOf(name: string): string | undefined;
    find(selector: string): HTMLElement[];
    /** The ids are unique in the root and the page. */
    render(key: string, root: Node): Markup;
}

/** All that a list makes items from: its `<template>`s, and its add controls' `data-template`s. */
declare class Templates {
    #private;
    readonly all: Template[];
    constructor(elements: HTMLTemplateElement[], addControls: HTMLElement[], options: TemplateOptions);
    get formats(): NameFormat[];
    get slots(): Slot[];
    /** What each template that has the field gives it in an item with this key. */
    valuesOf(shortName: string, key: string): string[];
    forControl(control: HTMLElement): Template;
    /** Without a placeholder, the first. */
    find(placeholder?: string): Template;
    compile(content: DocumentFragment, placeholder: string): Template;
}

type ItemState = 
/** Built, and not in the list yet. */
"draft" | "live"
/** Still live, while its removal waits for an answer. */
 | "pending"
/** Flagged, and still in sight. */
 | "fading"
/** Hidden, and posting its deletion. */
 | "flagged"
/** Out of the list and the form's data, and still in sight. */
 | "leaving"
/** Out of the page, with its place kept. */
 | "detached" | "gone";
declare const TRANSITIONS: {
    insert: {
        draft: "live";
    };
    hold: {
        live: "pending";
    };
    resume: {
        pending: "live";
    };
    flag: {
        live: "fading";
        pending: "fading";
    };
    dismiss: {
        live: "leaving";
        pending: "leaving";
        fading: "leaving";
        flagged: "leaving";
    };
    vanish: {
        fading: "flagged";
        leaving: "detached";
    };
    restore: {
        fading: "live";
        flagged: "live";
        detached: "live";
    };
};
type Transition = keyof typeof TRANSITIONS | "drop";

/** The item that each top-level node belongs to: its wrapper, and the nodes beside it. */
declare class Owners<Item> extends WeakMap<Node, Item> {
    /** The nearest item around a node that passes the test. The search ends below the boundary. */
    around(start: Node, boundary?: Node, test?: (item: Item) => boolean): Item | undefined;
}

/** What an item needs of its list. */
interface ItemHost {
    readonly element: HTMLElement;
    readonly page: {
        identifiers: Identifiers;
        owners: Owners<Item>;
    };
    readonly flagName: string;
    readonly tokenName: string | undefined;
    readonly convention: Convention;
    readonly templates: Templates;
    readNames(item: Item): ItemNames;
    /** Gives the item what belongs to it outside its wrapper. */
    claimOutsideNodes(item: Item): void;
    listsIn(item: Item): {
        all: Item[];
    }[];
}
/** One repeated group of fields. What it finds in its markup is looked up on first use, and kept until `forget`. */
declare class Item implements Entry {
    #private;
    /** Only `editor.transfer` gives an item another list. */
    host: ItemHost;
    readonly element: HTMLElement;
    isInitial?: boolean;
    /** While the item is detached: where each of its nodes stood. */
    bookmarks: Text[];
    /** The hidden inputs that others have taken out of it, as an uploader does when a file is withdrawn. */
    readonly lostInputs: Set<HTMLInputElement>;
    /** A draft comes with its nodes and names. An item from the page finds them when they are first needed. */
    constructor(host: ItemHost, element: HTMLElement, draft?: {
        nodes: ChildNode[];
        names: ItemNames;
    });
    get state(): ItemState;
    get isLive(): boolean;
    get isFlagged(): boolean;
    get isNew(): boolean;
    transition(name: Transition): void;
    /** The wrapper, and what belongs to the item outside it, such as the id input that Rails prints after it. */
    get nodes(): ChildNode[];
    get knowsItsNodes(): boolean;
    get elements(): HTMLElement[];
    /** The nodes that stand together with the wrapper, in order. They move as one. */
    get run(): ChildNode[];
    get names(): ItemNames;
    /** Undefined has them read again. */
    set names(names: ItemNames | undefined);
    get fields(): Map<string, Field>;
    get recordId(): string;
    /** Blank in a list without `token-field`. */
    get token(): string;
    /** Whether the server is known not to have it: we made it, or its id is one that stands for a new record. */
    get isUnsaved(): boolean;
    get flags(): Control[];
    /** The flags that the person can tick. */
    get flagBoxes(): Control[];
    get hasFlagSet(): boolean;
    /** Whether the field is the identity of the item's record, or of one nested in it without a list. */
    isRecordId(shortName: string): boolean;
    /** The item's own matches: not those in the items of a list nested in it. */
    find<Found extends HTMLElement = HTMLElement>(selector: string): Found[];
    addHiddenInput(name: string): Control;
    adopt(node: ChildNode): void;
    /** Lets go of the nodes that the test picks, for which the item no longer answers. */
    release(isGone: (node: ChildNode) => boolean): void;
    remember<Finding>(subject: string, lookUp: () => Finding): Finding;
    forget(): void;
}

declare function report(message: string, element: Element): void;

type Server = "rails" | "aspnet" | "django" | "plain";

/** A custom element's value that is no text: a number, a boolean, an array, an object or null. */
declare class CustomValue {
    #private;
    constructor(value: unknown);
    /** A copy, so that no two elements share an array that one of them may alter. */
    get value(): unknown;
    get text(): string;
}

/** All that a person can change in one control: its text, its tick, its chosen options or its chosen files. */
type ControlState = string | boolean | (HTMLOptionElement | File)[] | CustomValue;
/** A state for each of some controls. It is what `editor.write` takes. */
type States = [Control, ControlState][];

/** One of the controller's values. The feature that it belongs to defines it. */
interface Value<Type = unknown, Name extends string = string> {
    name: Name;
    fallback: Type;
    /** Undefined for malformed text. A value with no parser is read by its feature, when that needs it. */
    parse?(text: string): Type | undefined;
    /** What to tell the author of malformed text. */
    expected?: string;
    /** Whether it decides what the items are or how they are named, so that all must be read again when it changes. */
    reshapes?: boolean;
}
/** The values that the list itself reads. */
declare const LIST_VALUES: (Value<string, "wrapperClass"> | Value<string, "wrapperSelector"> | Value<string, "destroyField"> | Value<string, "idField">)[];

/** What has happened to a list since its features last rendered. */
declare class Change {
    /** The first live index whose item may be another than before. */
    firstMoved: number;
    /** The items that we put in, or brought back. */
    readonly arrivals: Set<Item>;
    /** Of those, the ones that came back, or came from another list. */
    readonly returned: Set<Item>;
    /** The arrivals, and the items that were flagged, first seen or altered. Nothing about them can be taken as done. */
    readonly touched: Set<Item>;
    readonly rekeyed: Set<Item>;
    readonly values: Set<Value<unknown, string>>;
    /** Whether items came, went or moved. */
    isEdit: boolean;
    /** Whether an item went, so that a sequence of keys may have a gap. */
    hasDepartures: boolean;
    /** Whether the list's element was looked at again, so that its controls and targets may be new ones. */
    isRescan: boolean;
    /** Whether all was read anew. Every item is then touched. */
    isFresh: boolean;
    /** Whether this is one insertion of many. Only the new item renders now, and those that it shifts render at the end. */
    isPartial: boolean;
    get isEmpty(): boolean;
    /** Whether nothing happened but that new items came in. */
    get isInsertion(): boolean;
    /** Takes over what a partial render has left to do. */
    absorb({ firstMoved, arrivals }: Change): void;
    noteMove(index: number): void;
    /** Whether one of the values changed, or may have. */
    concerns(...values: Value[]): boolean;
}

/** One item's values by short name. A nested list's items are an array under its association's name. */
type ItemData = Record<string, unknown>;
/** What the control of an action asks for. */
interface Params {
    control: HTMLElement | undefined;
    get(name: string): string | undefined;
}
/** One thing that the editor does, and that can be taken back. A removal is told by `didRemove`. */
type Edit = {
    kind: "arrival";
    item: Item;
    wasFlagged: boolean;
}
/** These two are told beforehand, while the items stand in their old places. */
 | {
    kind: "move" | "transfer";
    items: Item[];
} | {
    kind: "write";
    overwritten: Overwritten[];
}
/** A change that is in no field, or that follows rules of its own. Taking it back may note its own inverse in turn. */
 | {
    kind: "other";
    takeBack(): void;
};
/** A control that was written, with the state that it had before. */
interface Overwritten {
    item: Item;
    control: Control;
    state: ControlState;
}
/** The news that a list tells its features. All are optional and synchronous. */
interface Hooks {
    /** A controller has connected. What `list.listen` starts here ends by itself. */
    start?(): void;
    stop?(): void;
    /** The server has sent the list's HTML, which may be a copy from Turbo's cache. Nothing is rendered yet. */
    willLoad?(): void;
    load?(): void;
    didLoad?(): void;
    willReset?(): void;
    /** The list is again as it loaded. */
    didReset?(): void;
    /** The server has sent the list again, and what stands in the page is what later changes are compared with. */
    didRebase?(): void;
    /** The page is about to be read, and a feature may first bring other people's markup into our shape. */
    willRead?(): void;
    /** Runs outside the change, so it may fire events. */
    willRender?(change: Change): void;
    /** Brings what follows from the list up to date. */
    render?(change: Change): void;
    /** Runs outside the change too. */
    didRender?(change: Change): void;
    /** An action or a method is about to run. A feature may refuse it by throwing a `Misuse`. */
    willRun?(): void;
    /** A control asks for an action, which a feature may refuse in the same way. */
    willAct?(params: Params): void;
    /** An action has fired its last event. Its name is left out for an inner list that it has only reached into. */
    didAct?(action?: string): void;
    didAnnounce?(text: string): void;
    didDispatch?(name: string, detail: object, isCanceled: boolean): void;
    noteEdit?(edit: Edit): void;
    willMove?(item: Item): void;
    /** The item is about to leave for another list. */
    willTransfer?(item: Item): void;
    /** The item has come from another list. */
    didReceive?(item: Item, source: ItemHost): void;
    willDetach?(item: Item): void;
    /** The person has removed the item, and it may come back. */
    didRemove?(item: Item): void;
    /** We changed the control's state behind the back of any widget. */
    didWrite?(control: Control): void;
    /** Whether the feature may bring the removed item back, so that its place must be kept. */
    keeps?(item: Item): boolean;
}

/** A gap in the page, as `insertBefore` takes it. */
interface Place {
    parent: ParentNode;
    next: Node | null;
}

/** Reads Stimulus's attributes for one identifier: which elements are its lists, its controls and its targets. */
declare class Wiring {
    #private;
    readonly listSelector: string;
    readonly actionAttribute: string;
    readonly targetAttribute: string;
    constructor(identifier: string, identifiers: Identifiers);
    /** Matches the elements that may carry the action, or with none given, any action of the identifier. */
    controlSelector(action?: string): string;
    targetSelector(name: string): string;
    carriesAction(element: Element, action: string): boolean;
    /** By Stimulus's rule: only a list of the same identifier hides what is in it. */
    isInScope(element: Element, list: Element): boolean;
    /** The elements under the nodes that carry the action for this list. */
    findControls(nodes: Iterable<Node>, list: Element, action: string): HTMLElement[];
}

/** What the lists under one identifier can be set to. */
interface Schema {
    identifier: string;
    wiring: Wiring;
    /** Each value with its attribute. */
    values: Map<Value, string>;
    /** By the name of their server, the conventions that packs have brought. */
    conventions: Map<string, typeof Convention | undefined>;
    /** The defaults that a subclass declares over ours. */
    defaults: Record<string, unknown>;
    /** What a subclass's own `wrapperSelectorValue` gives for a list. It wins over the markup, as it does in Stimulus. */
    overriddenWrapper(list: HTMLElement): string | undefined;
}
/** A list's values. It reads the attributes itself: Stimulus throws on broken JSON, and knows no list out of the page. */
declare class Settings {
    #private;
    /** The selector of an item, from either wrapper value. */
    readonly wrapper: string;
    /** The classes in that selector, if it is made of classes. */
    readonly wrapperClasses: string[];
    readonly problems: string[];
    constructor(element: HTMLElement, { values, defaults, overriddenWrapper }: Schema, lastResorts?: Record<string, unknown>);
    get<Type>(value: Value<Type>): Type;
    /** What the markup or a subclass says outright. It outranks what a convention would choose. */
    given<Type>(value: Value<Type>): Type | undefined;
    differencesFrom(other: Settings): Value[];
}

/** One look at what a list's element holds. It is kept until someone else changes something that it has seen. */
declare class ListScan {
    #private;
    /** The list's element, and any `data-target` outside it. */
    readonly roots: HTMLElement[];
    readonly wrappers: HTMLElement[];
    /** One that is borrowed, or was made from a `data-prototype`, is not in the page. */
    readonly templates: HTMLTemplateElement[];
    readonly addControls: HTMLElement[];
    /** What the add controls name in their `data-target`. */
    readonly addTargets: HTMLElement[];
    constructor(element: HTMLElement, { identifier, wiring }: Schema, identifiers: Identifiers, wrapper: string);
    /** Takes a template that is not in the page, and the element that its items go in. */
    adoptTemplate({ template, container }: {
        template: HTMLTemplateElement;
        container: HTMLElement;
    }): void;
    /** Takes over what an earlier look did not find, where nothing but these nodes has come in since. */
    inherit(earlier: ListScan, added: Element[]): void;
    /** Matches whatever this look would have to be taken again for. */
    get watched(): string;
    /** The items' elements as they stand now. */
    findWrappers(): HTMLElement[];
    targets(name: string): HTMLElement[];
    /** Whether the list, or an item to come, has one of these targets. */
    hasTargets(names: string[]): boolean;
    /** The controls of an action under the nodes, as they are now. */
    controls(action: string, nodes?: Iterable<Node>): HTMLElement[];
    /** The controls that are in no item: those of one action, or all. */
    outerControls(action?: string): HTMLElement[];
    /** Whether the list, or an item to come, has a control for the action. */
    offers(action: string): boolean;
    /** Whether the list, or an item to come, has the attribute. */
    hasMarker(attribute: string): boolean;
    /**
     * Whether the markup of the items to come, or of those at both ends, holds the text. No selector looks into
     * templates, or finds an attribute by a part of its name.
     */
    mentions(text: string): boolean;
    /** What a control's `data-target` names: in this list if possible, else in the page. */
    findTarget(control: HTMLElement): HTMLElement | null;
}

/** What one feature does for the whole list. A list lacks a service if its build or its markup lacks the feature. */
interface Services {
    animation: {
        /** The person has brought these items in. */
        enter(items: Item[]): void;
        /** Returns true if it keeps the removed item in sight until it calls `done`. */
        leave(item: Item, done: () => void): boolean;
        /** Ends what `enter` and `leave` began, for one item or for all. */
        settle(item?: Item): void;
    };
    debugLog: {
        /** An action or a method begins. */
        willCall(action: string): void;
        /** What was asked for is not done. Without an action's name, it is the one that began last. */
        didRefuse(reason: string, item?: Item, action?: string): void;
    };
    /** Markup that was written for another library. */
    dialect: {
        /** Values by name, which count where neither the markup nor a subclass gives one. */
        defaults(): Record<string, unknown> | undefined;
        /** Where new items go when their control does not say. */
        defaultPlace(): Place | undefined;
        /** Whether the markup says, as of now, that the server does not have the item. */
        declaresNew(item: Item): boolean;
    };
    dragging: {
        /** Ends any drag. The item is back in its place after a microtask. */
        letGo(): void;
    };
    editKeeper: {
        /** The list has loaded, and some of what it loaded with may be the person's unsaved work. */
        recallEdits(): void;
    };
    /** For a server that passes over a new item only if it is as it started. */
    extraForms: {
        /**
         * Notes what the server's extra forms start with. It must run before their positions and tokens are written.
         * `looksFresh` tells a form with `initial` values from one that was filled in before a failed save.
         */
        noteStarts(items: Iterable<Item>, looksFresh: (item: Item) => boolean): void;
        /** Whether the server would find the form's own fields unchanged. */
        isUnchanged(item: Item, ignoredNames: (string | undefined)[]): boolean;
        /** The position or the token that leaves the form unchanged. */
        unchangedValueOf(item: Item, name: string): string;
        /** Only a form that was filled in is posted with a position, so that tells it from one with `initial` values. */
        wasNeverPlaced(item: Item, firstPosition: number): boolean;
    };
    filling: {
        /** Checks the data for a new item. In a param, the data is JSON text. */
        readData(data: unknown, isText: boolean): ItemData;
        /** Writes the defaults and checked data into a draft, and returns what it wrote. The label is for warnings. */
        writeData(item: Item, data: ItemData | undefined, label: string): ItemData | undefined;
    };
    /** The lists of a form that take each other's items. */
    group: {
        /** Blank for a list that is in no group. */
        readonly name: string;
        /** What the sort events of a list in a group say of a move inside it. */
        readonly ends: {
            from: HTMLElement;
            to: HTMLElement;
        } | undefined;
        /** Whether an item can go on from the top (-1) or the bottom (1) of the list. */
        continues(direction: number): boolean;
        /** Moves an item on from that edge, and returns whether it moved. */
        passOn(item: Item, direction: number): boolean;
        /** Moves an item to an index of another list, with the limits and events of an action. */
        moveTo(item: Item, list: Element, index: number): boolean;
        /** Puts an item in another list, at the end unless a place is given. It checks no limits, and fires no events. */
        handOver(item: Item, list: ItemHost, place?: Place): void;
        /** Takes over a drag that has begun. The result ends it. */
        followDrag(item: Item): ((isDropped: boolean) => void) | undefined;
    };
    /** The form's one history, for a list that is under it. */
    history: {
        /** False once the value has been taken away. */
        readonly isOn: boolean;
        /** Returns whether there was a step to take back. Without a control, code has asked. */
        undo(params: Params | undefined): boolean;
        /** Makes one step of all actions until the result is called, or none if they come to nothing. */
        hold(): (hasChanged: boolean) => void;
    };
    keys: {
        /** Gives an item that is out of the list the next key, if the keys must stay in sequence. */
        takeNextKey(item: Item): void;
    };
    keySequence: {
        readonly sequence: Sequence | undefined;
    };
    loadedKeys: {
        /** The name with the keys that the item and its parents loaded with. */
        asLoaded(item: Item, name: string): string;
        /** Gives the controls at every depth those names. Returns what takes that back. */
        renameAsLoaded(): () => void;
    };
    missingPacks: {
        /** Throws the `Misuse` which says that the subject needs the pack. */
        refuse(pack: string, subject: string): never;
        /** Logs the same, once for a whole form. */
        report(pack: string, subject: string): void;
        /** The list has no template to give. This refuses if a pack would have made one. */
        willLackTemplate(): void;
    };
    namePattern: {
        readonly naming: Naming | undefined;
    };
    numbers: {
        /** The number that people see for a live index. */
        numberAt(index: number): number;
        /** Whether the change gives every item that shows a number another one. */
        isRecounting(change: Change): boolean;
        /** Whether the item shows the numbers of another index. */
        isOutdated(item: Item, index: number): boolean;
        /** The item's number must stay as it is in the next render. */
        hold(item: Item): void;
        /** The names of the data that the item's patterns show. */
        tokensIn(item: Item): string[];
        /** Keeps those of a new item's data that its patterns show. */
        rememberData(item: Item, data: ItemData): void;
        copyData(source: Item, copy: Item): void;
        /** Adds to the data of an item in the page. */
        updateData(item: Item, data: ItemData): void;
    };
    prefill: {
        /** Renders `items` and `initial`, unless that has been done. */
        load(): void;
    };
    /** Symfony's `data-prototype`. */
    prototypes: {
        /** The template that the list's prototype stands for, and the element that its entries go in. */
        find(scan: ListScan): {
            template: HTMLTemplateElement;
            container: HTMLElement;
        } | undefined;
        /** Readies the labels and the inner prototypes in the copy of a template. */
        adapt(content: DocumentFragment, placeholder: string): void;
    };
    positions: {
        /** Renumbers all in the next render, and has the list use order from then on. */
        useOrder(): void;
        /** Renumbers all in the next render, if the list uses order. */
        follow(): void;
        /** The items have the server's order and positions again. The next render is no reason to renumber them. */
        standDown(): void;
    };
    serverDelete: {
        /** Deletes the record at once. Resolves to the item that stands for it by then, or to nothing on a failure. */
        deleteRecord(item: Item, params: Params): Promise<Item | undefined> | undefined;
    };
    tree: {
        /** Moves an item a level in or out for the left or the right arrow. Undefined if the list is in no tree. */
        followArrow(item: Item, key: string): boolean | undefined;
        /** Adds the use of those arrows to what has just been announced, if the list is in a tree. */
        explainArrows(item: Item): void;
    };
    undo: {
        /** Runs an action or a method, whose edits are kept apart from those of the actions around it. */
        run<Result>(work: () => Result): Result;
        /** Runs work whose edits are no step. */
        skip<Result>(work: () => Result): Result;
        /** Makes a step of what the running action has done to the list, even without `history`. Returns whether it did. */
        markStep(): boolean;
    };
    uniqueness: {
        /** The item's unique fields whose value another item had first, each with the message that it shows. */
        repeatsIn(item: Item): {
            name: string;
            message: string;
        }[];
    };
    valueKeeper: {
        /** These controls of a draft were given their states. */
        didFill(item: Item, controls: Control[]): void;
        willMove(item: Item): void;
        willReattach(item: Item): void;
    };
    widgets: {
        /** Whether the element must keep its id when its item gets another key. */
        holdsId(element: Element): boolean;
    };
}
type Service<Name extends keyof Services> = Services[Name];

/**
 * The order in which features hear of things. A feature says what it runs after by naming its stage, as each stage
 * needs what those before it have rendered. Within a stage, no feature may rely on the order.
 */
declare const STAGES: readonly ["names", "templates", "keys", "items", "fields", "numbers", "widgets", "followers"];
type Stage = (typeof STAGES)[number];
interface FeatureKind<Host> {
    new (list: Host): Hooks;
    /** It is "items" unless given. */
    stage?: Stage;
    service?: keyof Services;
    /**
     * Until this is true, the feature hears no hook and gives no service. It is asked again whenever the list's values or
     * markup change. A feature that lacks it is made when the first of its hooks is called.
     */
    isUsedIn?(list: Host): boolean;
    /** The elements are a clone of an item, from which the feature takes what it put there, in any list. */
    cleanClone?(elements: HTMLElement[], list: Host): void;
}
type HookArguments<Name extends keyof Hooks> = Parameters<Required<Hooks>[Name]>;
/** Which of a build's features have which hook. All the lists of the build share one. */
declare class FeatureTable<Host> {
    #private;
    readonly kinds: FeatureKind<Host>[];
    readonly providers: Map<keyof Services | undefined, FeatureKind<Host>>;
    constructor(kinds: readonly FeatureKind<Host>[]);
    kindsWith(hook: keyof Hooks): FeatureKind<Host>[];
}
/** One list's features. Each is made only when the list turns out to use it, or something asks for it. */
declare class Features<Host = unknown> {
    #private;
    constructor(list: Host, table: FeatureTable<Host>);
    get<Feature>(kind: abstract new (list: never) => Feature): Feature;
    service<Name extends keyof Services>(name: Name): Services[Name] | undefined;
    /** Makes the features that the list's values and markup call for. */
    makeUsed(): void;
    start(): void;
    stop(): void;
    notify<Name extends keyof Hooks>(hook: Name, ...given: HookArguments<Name>): void;
    /** Whether some feature may bring the removed item back. */
    keeps(item: Item): boolean;
    /** Takes out of a clone of an item what the features have put in its original. */
    cleanClone(elements: HTMLElement[]): void;
}

type Listener = (event: Event) => void;
/** Lets any number of lists hear an event on the document or the window through one listener. */
declare class SharedListeners {
    #private;
    /** Returns the function that ends the listening. */
    add(target: EventTarget, type: string, listener: Listener, capture: boolean): () => void;
}

/** Hands out keys that no form in the window has or had. It outlives Turbo's visits, so a restored form is safe too. */
declare class FreshKeys {
    #private;
    next(): string;
    /** Keeps later keys above every number in these keys or names, whatever the clock says. */
    reserve(texts: string[]): void;
}

/** What all the lists in a window share. An application with other attribute names has one of its own. */
declare class Page<List> {
    #private;
    readonly identifiers: Identifiers;
    readonly owners: Owners<Item>;
    readonly keys: FreshKeys;
    readonly listeners: SharedListeners;
    /** A draft's ids were free when it was built. They need another look only if some item has gone in since. */
    arrivalCount: number;
    constructor(schema: StimulusSchema);
    isRegistered(identifier: string, controllerClass: object): boolean;
    register(identifier: string, controllerClass: object, makeList: (element: HTMLElement) => List): void;
    /** The list of this element, which may not have been read yet. */
    listOf(element: HTMLElement): List;
    /** The window's one instance of a class, for a feature whose state spans lists. */
    shared<Shared>(kind: new () => Shared): Shared;
}

/** Which items a list has, and in what order. Whatever changes that is noted for the next render. */
declare class Roster {
    #private;
    /** In screen order, flagged ones included. */
    all: Item[];
    live: Item[];
    /** Out of the page, and able to come back. */
    readonly detached: Set<Item>;
    /** Out of the list, and still in sight. */
    readonly leaving: Set<Item>;
    change: Change;
    /** While set, arrivals go at the end, and `followOrder` must follow. Searching the page for each is slow. */
    defersOrder: boolean;
    /** Counts an item that is about to go in that place. */
    add(item: Item, place: Place): void;
    delete(item: Item): void;
    /** Stops counting the item as live. The search starts at the end, where a removal of many starts. */
    retire(item: Item): void;
    /** Takes the order from the page, after moves. */
    followOrder(elements: Element[]): void;
    /** Takes these for the items, in the states that they have now. */
    replace(all: Item[]): void;
}

interface ListObserverDelegate {
    /** Someone else made this mutation: a Turbo stream, a script, a widget. */
    noteMutation(record: MutationRecord): void;
}
/** Tells other people's changes to a list from our own. */
declare class ListObserver {
    #private;
    constructor(delegate: ListObserverDelegate, attributes: string[]);
    get isPaused(): boolean;
    start(afterMutations: () => void): void;
    stop(): void;
    follow({ roots, templates }: ListScan): void;
    /** Reports now what would be reported only after the running script. */
    flush(): void;
    withoutObserving<Result>(work: () => Result): Result;
}

interface Host$1 extends ItemHost {
    readonly features: Features;
    itemAround(node: Node): Item | undefined;
    borrowTemplates(): HTMLTemplateElement[];
    /** Drops what the list has worked out from the last scan. */
    forgetScan(): void;
}
/** Keeps a list's roster true to the page. After a foreign mutation, it reads again only what that one touched. */
declare class ListReader implements ListObserverDelegate {
    #private;
    readonly observer: ListObserver;
    settings: Settings;
    scan: ListScan;
    constructor(list: Host$1, schema: Schema, roster: Roster);
    invalidateScan(): void;
    invalidateAll(): void;
    invalidateItem(item: Item): void;
    /** For when the items' elements may now stand for other records: new items take their place. */
    replaceItems(items: Iterable<Item>): void;
    noteMutation({ target, attributeName, addedNodes, removedNodes }: MutationRecord): void;
    read(): void;
}

/** An item that is not in the page yet. */
interface Draft {
    item: Item;
    template: Template;
    fragment: DocumentFragment;
    /** The page's arrival count at the time. */
    builtAt: number;
    /** What it was filled with, the `defaults` value included. */
    data?: ItemData | undefined;
}
interface Host extends ItemHost {
    readonly page: Page<unknown>;
    readonly features: Features;
    readonly scan: ListScan;
    prepare(template: Template, data: ItemData | undefined, label: string): Draft;
}
/** Adds and removes items, which is all that `Base` does. With any pack, a list has a `ListEditor` instead. */
declare class BaseEditor {
    protected readonly list: Host;
    protected readonly roster: Roster;
    constructor(list: Host, roster: Roster);
    /** For a draft that needed more than data, or that listeners had to see first. */
    insert({ item, fragment, builtAt, data }: Omit<Draft, "template">, place: Place): void;
    /** Sets the flag of an item, which stays in sight until `vanish`. */
    flag(item: Item): void;
    /** Takes an item out of the list. It stays in sight until `vanish`. */
    dismiss(item: Item): void;
    /** Ends removals. A flagged item goes out of sight, and a dismissed one leaves the page. */
    vanish(...items: Item[]): void;
    /** Takes an item out for good. */
    discard(item: Item): void;
    /** Has the features render the item again, or with none given, only what belongs to the list as a whole. */
    touch(item?: Item): void;
    protected takeOut(items: Item[]): void;
    protected note(edit: Edit): void;
    protected admit(item: Item, place: Place): void;
    protected makeRoomFor(item: Item): void;
}

/**
 * The ways to change a list. `list.change` hands it out, and has the features render what it has recorded. Undo hears
 * of each edit from here, so no other feature needs to know how to take one back.
 */
declare class ListEditor extends BaseEditor {
    #private;
    /**
     * The one way to write values, in a draft or in the page. Widgets show them, and `record` notes what they replace.
     * With `asDefault`, which a draft always has, they also go into the markup. A control that is in no item is not noted.
     */
    write(item: Item | undefined, states: States, { asDefault }?: {
        asDefault?: boolean | undefined;
    }): void;
    /** Has undo take back what the work writes. Returns what it has overwritten. */
    record(work: () => void): Overwritten[];
    /** Builds, fills and inserts an item. The label names it in warnings. */
    add(template: Template, data: ItemData | undefined, label: string, place: Place): Draft;
    /** For work that inserts or restores many items. The list's order is right again only once it has ended. */
    admitMany<Result>(work: () => Result): Result;
    /** Brings back a flagged or a detached item. */
    restore(item: Item): void;
    /** Records that `moveNodes` gives these items other places. Only packs have the code that moves them. */
    move(items: Item[], moveNodes: () => void): void;
    /** Records that `moveNodes` takes the item to a place in another editor's list. It stays the same record. */
    transfer(item: Item, target: ListEditor, place: Place, moveNodes: () => void): void;
    /** Records that the item has been given other names. Only packs have the code that does so. */
    noteNames(item: Item, names: ItemNames): void;
    /** An item's place is kept if a feature may bring it back. */
    protected takeOut(items: Item[]): void;
}

/** What a list holds, read from the page on demand. It needs no controller, and the element need not be connected. */
declare abstract class ListContents<Self extends ListContents<Self>> implements ItemHost {
    #private;
    readonly element: HTMLElement;
    readonly page: Page<Self>;
    abstract readonly features: Features;
    protected readonly roster: Roster;
    protected readonly reader: ListReader;
    constructor(element: HTMLElement, schema: Schema, page: Page<Self>);
    /** The live items. */
    get items(): Item[];
    /** In screen order, flagged ones included. */
    get all(): Item[];
    get detached(): ReadonlySet<Item>;
    /** The removed items that are no longer among `all`: those on their way out, and the detached ones. */
    get dismissed(): Item[];
    get settings(): Settings;
    get scan(): ListScan;
    get templates(): Templates;
    get format(): NameFormat | undefined;
    get server(): Server;
    get convention(): Convention;
    get flagName(): string;
    get positionName(): string;
    get tokenName(): string | undefined;
    /** The live index, or -1. The search starts at the end, where most items are added. */
    indexOf(item: Item): number;
    itemAround(node: Node): Item | undefined;
    get parent(): Item | undefined;
    /** How many lists stand around this one. */
    get depth(): number;
    listOf(item: Item): Self;
    /** The list of any element, in the page or not. It is read, and nothing is rendered. */
    listAt(element: HTMLElement): Self;
    listsIn(item: Item): Self[];
    /** Where fields with this list's prefix may stand. */
    get scope(): ParentNode;
    get form(): HTMLFormElement | null | undefined;
    /** Whether the target is a form that the list stands in, or that its fields name in their `form` attribute. */
    belongsTo(target: EventTarget | null): boolean;
    build(template: Template): Draft;
    /** Builds an item, and fills it with the `defaults` value and the data. The label names it in warnings. */
    prepare(template: Template, data: ItemData | undefined, label: string): Draft;
    /** Whether the template is that of an inner list which has no controller, and so has fallen to this one. */
    isInnerTemplate(template: Template): boolean;
    nextKey(): string;
    isInSequence({ names }: Item): boolean;
    readNames({ element }: Item): ItemNames;
    /** The templates of the list around this one, under this list's names, if a marker asks for them. */
    borrowTemplates(): HTMLTemplateElement[];
    claimOutsideNodes(item: Item): void;
    forgetScan(): void;
}

/** The names that a pack brings. A controller knows these of the packs that it lacks, so that it can say which to add. */
interface Offer {
    pack: string;
    actions?: readonly string[];
    methods?: readonly string[];
    getters?: readonly string[];
    values?: readonly string[];
    targets?: readonly string[];
    markers?: readonly string[];
    isEssential?: boolean;
}

/** What the lists under one identifier are made of. */
interface ListKind extends Schema {
    features: FeatureTable<List>;
    Editor: typeof BaseEditor;
    actions: string[];
    missingPacks: Offer[];
}
/** What a list is given while a controller is connected to it. */
interface ListDelegate {
    dispatch(name: string, detail: object, cancelable: boolean): Event;
    isDebugging(): boolean;
}
/** A list and its features: it changes, renders, and while a controller is connected, loads and fires events. */
declare class List extends ListContents<List> {
    #private;
    readonly kind: ListKind;
    readonly features: Features;
    constructor(element: HTMLElement, kind: ListKind, page: Page<List>);
    /**
     * The one way to change a list. The work is not taken for someone else's mutation, and when the outermost change
     * ends, every feature renders once. Fire no event inside it.
     */
    change<Result>(work: (editor: ListEditor) => Result): Result;
    /** For insertions with events between them. The items that they shift render once, when the work ends. */
    insertMany(work: () => void): void;
    /** Takes in whatever others have done to the list. It costs nothing when they have done nothing. */
    catchUp(): void;
    /** Has all read again, or only the one item. */
    invalidate(item?: Item): void;
    /** Has the controls, targets and templates looked for again. */
    rescan(): void;
    /** The server has sent the item anew, or with none given, the whole list. Nothing that was known of it holds. */
    reload(item?: Item): void;
    get isConnected(): boolean;
    get isLoading(): boolean;
    get isLoaded(): boolean;
    get isChanging(): boolean;
    get isDebugging(): boolean;
    start(delegate: ListDelegate): void;
    stop(): void;
    /** Listens until the list stops. */
    listen<Heard extends Event>(target: EventTarget, type: string, listener: (event: Heard) => void, capture?: boolean): void;
    /** Returns false when a listener canceled. */
    emit(name: string, detail: object): boolean;
    /** For a mistake that stays in the markup, and would be found at every reading. */
    reportOnce(message: string, element?: Element, log?: typeof report): void;
    /** Runs an action or a method. A misuse gives null, and is logged unless it was when the markup was read. */
    attempt<Result>(action: string, work: () => Result): Result | null;
    /** The list at the top of a nested form. Its inner lists repeat the same markup, and so the same mistakes. */
    get outermost(): List;
}

/** A control, or an editable element, whose `value` is then undefined. */
type FieldElement = HTMLInputElement | (HTMLElement & {
    value: string;
});
/** In the detail of every event that is about one item. */
interface ItemDetail {
    /** Counts the list's own live items from 0. */
    index: number;
    /** By short name. A group of radios or checkboxes is an array. */
    fields: Record<string, FieldElement | FieldElement[]>;
}
interface WrapperDetail extends ItemDetail {
    wrapper: HTMLElement;
}

/** A text for assistive technology, which the `messages` value can replace by its name. */
interface Message<Name extends string = string> {
    name: Name;
    english: string;
}
/** What a feature adds to the controller. The builds and their public types are assembled from these. */
interface FeatureClass extends FeatureKind<List> {
    values?: readonly Value[];
    targets?: readonly string[];
    actions?: readonly string[];
    /** The attributes by which markup asks for the feature. */
    markers?: readonly string[];
    messages?: readonly Message[];
}
/** The `isUsedIn` of a feature that has nothing to do until its action runs, or some news reaches it. */
declare function onlyWhenAsked(): boolean;
interface Feature<Events, Action> extends Hooks {
}
/** One thing that a user can name. `Events` maps its events to their details; `Action` is its name in `change`. */
declare abstract class Feature<Events = object, Action extends string = never> {
    #private;
    /** Only a type, from which the public ones are derived. */
    readonly declares: {
        events: Events;
        action: Action;
    };
    protected readonly list: List;
    constructor(list: List);
    /** Another feature of the same list. */
    protected feature<Other>(kind: abstract new (list: never) => Other): Other;
    protected value<Type>(value: Value<Type>): Type;
    /** Returns false when a listener canceled. */
    protected emit<Name extends keyof Events & string>(name: Name, detail: Omit<Events[Name], keyof ItemDetail> & object, item?: Item, index?: number): boolean;
    /** The last step of every action that changes the list. */
    protected emitChange(action: Action, item?: Item, index?: number): void;
}

/** One thing that a user would ask for. `Base.with` makes a controller from any number of these. */
interface Pack {
    /** The name under which it is exported. */
    name: string;
    /** The packs that come with it. Its files may import no others. */
    needs?: readonly Pack[];
    features: readonly FeatureClass[];
    /** The actions and methods that it gives the controller. */
    methods?: object;
    /** What it knows of the server that it is named after. */
    convention?: typeof Convention;
    /** Whether a list that asks for this pack would post wrong data without it, and must then refuse to change. */
    isEssential?: boolean;
    Editor?: typeof BaseEditor;
}
/** Some features and packs, and what they add up to. */
declare class Build {
    #private;
    readonly packs: readonly Pack[];
    readonly targets: string[];
    /** Each value's default, as Stimulus takes them in `static values`. */
    readonly fallbacks: Record<string, unknown>;
    /** The offers are those of the packs that the build may lack. */
    constructor(ownFeatures: readonly FeatureClass[], offers?: Offer[], packs?: readonly Pack[]);
    with(packs: Pack[]): Build;
    /** The class is the one that the app registered, not the one that Stimulus derives from it. */
    kindFor(identifier: string, identifiers: Identifiers, controllerClass: object): Omit<ListKind, "overriddenWrapper">;
    /** Stimulus parses all the value definitions again for each controller. This has those of one class share the result. */
    shareValueDescriptors(controller: object): void;
}

type Tokens$1 = Record<string, string | number>;

/** Presents the list to assistive technology: a named group, and one live region. */
declare class Announcer extends Feature {
    #private;
    static values: (Value<Record<string, string>, "messages"> | Value<boolean, "a11y">)[];
    static messages: Message<"label">[];
    static cleanClone(elements: HTMLElement[]): void;
    announce(message: Message, tokens?: Tokens$1): void;
    say(text: string): void;
    /** Adds to the announcement that the running action has made. */
    append(message: Message): void;
    render(change: Change): void;
    didRender(): void;
    stop(): void;
}

/** Puts the focus where the person will go on after an action. */
declare class Focus extends Feature {
    #private;
    static values: Value<string, "focus">[];
    /** Moves into an item that has come in, if asked to, and says that it has come. */
    afterInsert(item: Item, message: Message, takesFocus: boolean): void;
    moveInto(item: Item): void;
    /** The index is the one that the removed item had. */
    afterRemoval(index: number): void;
    stop(): void;
}

/**
 * Tells a screen reader which item a control belongs to. Only the item with the focus and its two neighbours are described,
 * so a long list costs no more. The neighbours are, because a description that comes with the focus is spoken twice.
 */
declare class ItemDescriptions extends Feature {
    #private;
    static messages: Message<"item">[];
    static cleanClone(elements: HTMLElement[]): void;
    start(): void;
    stop(): void;
    didRender(): void;
}

/** What the element that carries an action asks for. */
declare class ActionParams {
    #private;
    /** An action bound to the window or the document has none. */
    readonly control: HTMLElement | undefined;
    constructor(list: List, control: EventTarget | null | undefined, params?: Record<string, unknown>);
    /** A link has no `disabled` that stops its clicks. */
    get isDisabledByServer(): boolean;
    /** The flag's checkbox, if that is what the person clicked. */
    clickedFlag({ type, target }: Event): Control | undefined;
    get ownItem(): Item | undefined;
    /** Stimulus hands an inner list the parent item's controls too, when they stand inside that list's element. */
    get item(): Item;
    /** As it was written: Stimulus would read "1.10" as a number. */
    get(name: string): string | undefined;
}

interface AddItemOptions {
    /** Item data: an object, a `Map` or a `FormData`. */
    data?: object;
    /** The place among the live items. Without it, the item goes where the add control would put it. */
    index?: number;
    /** Picks the template. Without it, the list's first is used. */
    placeholder?: string;
}
interface AddDetail extends WrapperDetail {
    /** What the item was filled with, the `defaults` value included. */
    data?: ItemData;
}
interface AddEvents {
    "before-add": AddDetail;
    "after-add": AddDetail;
}
declare class Adding extends Feature<AddEvents, "add"> {
    #private;
    static actions: string[];
    static targets: string[];
    static messages: Message<"added">[];
    addFromControl(params: ActionParams): void;
    addItem(options: AddItemOptions): Item | undefined;
    render(change: Change): void;
}

type LimitBehavior = "disable" | "hide" | "error";
interface LimitEvents {
    "limit-reached": {
        limit: number;
        current: number;
    };
    "minimum-reached": {
        minimum: number;
        current: number;
    };
}
/** `min` and `max`. The features that add or remove ask here first. */
declare class Limits extends Feature<LimitEvents> {
    #private;
    static values: (Value<number, "min"> | Value<number, "max"> | Value<LimitBehavior, "limitBehavior">)[];
    static messages: (Message<"limitReached"> | Message<"minimumReached">)[];
    /** How a control that adds must show itself, if the list is full. */
    get atMax(): LimitBehavior | undefined;
    get atMin(): LimitBehavior | undefined;
    /** Whether this many more items may come in. A refusal is announced. */
    checkMax(more?: number): boolean;
    /** Whether the item may go, if all others that wait to be removed go too. A refusal is announced. */
    checkMin(item: Item): boolean;
    refuseOver(limit: number, current: number): false;
    refuseUnder(minimum: number, current: number, item?: Item): false;
    render(change: Change): void;
    didAct(): void;
}

/** Keeps a flagged item out of sight, and has it post what its server needs to delete it. */
declare class Concealment extends Feature {
    #private;
    start(): void;
    willLoad(): void;
    render({ touched }: Change): void;
    didRender(change: Change): void;
}

interface RemoveEvents {
    "before-remove": WrapperDetail & {
        waitUntil(verdict: unknown): void;
    };
    "after-remove": WrapperDetail & {
        flagged: boolean;
    };
}
declare class Removing extends Feature<RemoveEvents, "remove"> {
    #private;
    static actions: string[];
    static messages: Message<"removed">[];
    /** Runs to its end at once, unless a dialog, a listener or the server has to be waited for. */
    remove(item: Item, params?: ActionParams): Promise<boolean>;
    /** Fires `before-remove`. The answer is a promise only if a listener called `waitUntil`. */
    askListeners(item: Item, index?: number): boolean | Promise<boolean>;
    /**
     * Removes the items, each given with its index. Counts and form data change now, whatever an animation still shows.
     * Call the result once the change has ended: it fires `after-remove` for the items that are not animated.
     */
    withdraw(editor: ListEditor, items: [Item, number][], { isDeleted, animates }: {
        isDeleted?: boolean | undefined;
        animates?: boolean | undefined;
    }): () => void;
    start(): void;
    render(change: Change): void;
}

/** Fills the `count` targets, and shows the `empty` ones only when there are no items. */
declare class Tally extends Feature {
    static targets: string[];
    static isUsedIn({ scan }: List): boolean;
    render(): void;
}

/**
 * Keeps each value with its record when the browser itself restores a form, as it does without Turbo.
 *
 * Browsers save the controls after `pagehide`. Firefox restores them as it parses, by their place in the HTML. Chromium
 * restores them just before `pageshow`, by name, and by order within a name. Neither fires an event. So items leave
 * under the keys that they loaded with, and on return a ledger tells which values have met another record.
 */
declare class BrowserRestore extends Feature {
    #private;
    start(): void;
    willLoad(): void;
    didLoad(): void;
}

/** Enter in a field clicks the form's first submit button, and a button with no type is one. Ours must not be. */
declare class Buttons extends Feature {
    #private;
    render({ isRescan, arrivals }: Change): void;
}

/** A morph does not reconnect, and may give an item's elements to another record. What it touches loads again. */
declare class Morphs extends Feature {
    #private;
    start(): void;
}

/** In a radio group that spans the items, a removed item is not the choice: it would satisfy `required` unseen. */
declare class SharedRadios extends Feature {
    didRemove(item: Item): void;
    render({ touched, returned }: Change): void;
}

/** The key under which a controller keeps its connection. It is a symbol, so no name in an app's subclass can collide with it. */
declare const CONNECTION: unique symbol;
type ActingFeature<Feature> = (abstract new (list: never) => Feature) & {
    actions?: readonly string[];
};
type ControllerClass = {
    prototype: object;
};
/** Ties a controller to its list, and turns its events and calls into calls on the list's features. */
declare class Connection {
    #private;
    static register(identifier: string, application: Application, controllerClass: ControllerClass, build: Build): Page<List>;
    constructor(controller: Controller<HTMLElement>, build: Build);
    get wrapperSelector(): string;
    /** The list, with whatever others have done to it taken in. */
    get list(): List;
    connect(): void;
    /** Runs a subclass's `connect`, and then connects the list if that has not called ours. */
    connectAfter(ownConnect: () => unknown): unknown;
    disconnect(): void;
    /** Runs a method. A misuse is logged, and gives null. */
    call<Feature, Result>(kind: ActingFeature<Feature>, work: (feature: Feature) => Result): Result | null;
    /** Logs that an action or a method needs a pack which the controller lacks. */
    refuse(pack: string, name: string): void;
    act<Feature>(event: Event, kind: ActingFeature<Feature>, action: (feature: Feature, params: ActionParams) => unknown): void;
    /** The item around the control may be the parent's, whose list then acts. */
    actOnItem<Feature>(event: Event, kind: ActingFeature<Feature>, action: (feature: Feature, item: Item, params: ActionParams) => unknown): void;
    find(itemOrIndex: Element | number): Item | undefined;
}

type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (whole: infer Whole) => void ? Whole : never;
type ValueIn<Class> = Class extends {
    values: readonly (infer Definition extends Value)[];
} ? Definition : never;
type MessageIn<Class> = Class extends {
    messages: readonly Message<infer Name>[];
} ? Name : never;
type DeclaredBy<Class> = Class extends new (list: never) => Pick<Feature<infer Events, infer Action>, "declares"> ? {
    events: Events;
    action: Action;
} : never;
type MessageNameOf<Features extends readonly FeatureClass[]> = MessageIn<Features[number]>;
type OptionsOf<Features extends readonly FeatureClass[]> = {
    [Definition in ValueIn<Features[number]> | (typeof LIST_VALUES)[number] as Definition["name"]]: Definition["name"] extends "messages" ? Partial<Record<MessageNameOf<Features>, string>> : Definition["fallback"];
};
type DetailsOf<Features extends readonly FeatureClass[]> = Intersection<DeclaredBy<Features[number]>["events"]> & {
    ready: {
        count: number;
    };
    change: Partial<ItemDetail> & {
        action: DeclaredBy<Features[number]>["action"];
        count: number;
        wrapper?: HTMLElement;
    };
};
/** The options as Stimulus offers them: `minValue`, `hasMinValue` and so on. */
type ValueProperties<Options> = {
    [Name in keyof Options & string as `${Name}Value`]: Options[Name];
} & {
    readonly [Name in keyof Options & string as `has${Capitalize<Name>}Value`]: boolean;
};
/** The packs, and all that they need. */
type WithNeeds<Given> = Given extends {
    needs: readonly (infer Needed)[];
} ? Given | WithNeeds<Needed> : Given;
type FeaturesOf<Packs> = Extract<WithNeeds<Packs>, Pack>["features"][number][];
type MethodsIn<Given> = Given extends {
    methods: infer Methods;
} ? Methods : never;
/** What some packs add to a controller. */
type MembersOf<Packs> = Intersection<MethodsIn<WithNeeds<Packs>>> & ValueProperties<OptionsOf<FeaturesOf<Packs>>>;
/** The class that `with` gives. It has the statics of its parent, and makes controllers that have more members. */
type ControllerWith<Parent extends {
    prototype: object;
}, Packs> = Omit<Parent, "prototype"> & {
    new (context: Context$1): Parent["prototype"] & MembersOf<Packs>;
    prototype: Parent["prototype"] & MembersOf<Packs>;
};

declare const BASE_FEATURES: readonly [typeof SharedRadios, typeof Concealment, typeof Adding, typeof Removing, typeof Limits, typeof Buttons, typeof Tally, typeof Announcer, typeof Focus, typeof ItemDescriptions, typeof Morphs, typeof BrowserRestore];
/** The key of a class's build. It is a symbol, so no name in an app's subclass can collide with it. */
declare const BUILD: unique symbol;
interface ListController extends ValueProperties<OptionsOf<typeof BASE_FEATURES>> {
}
/** The actions and methods that every build has, and the way to add those of packs. */
declare class ListController extends Controller<HTMLElement> {
    static readonly [BUILD]: Build;
    static targets: string[];
    static values: typeof Controller.values;
    readonly [CONNECTION]: Connection;
    constructor(context: Context$1);
    /** A controller that also has these packs, and those that they need. */
    static with<Self extends {
        prototype: ListController;
    }, Packs extends Pack[]>(this: Self, ...packs: Packs): ControllerWith<Self, Packs[number]>;
    static afterLoad(identifier: string, application?: Application): void;
    connect(): void;
    disconnect(): void;
    add(event: Event): void;
    remove(event: Event): void;
    /** The list's own live items. */
    get items(): HTMLElement[];
    get currentCount(): number;
    /** Returns the new item, or null when it was refused. */
    addItem(options?: AddItemOptions): HTMLElement | null;
    /** Resolves to whether the item went. */
    removeItem(itemOrIndex: Element | number): Promise<boolean>;
}

/** A pack with its exact parts, from which the controller's public types are derived. */
interface PackOf<Features, Needs, Methods> {
    name: string;
    features: Features;
    needs: Needs;
    methods: Methods;
}

/** Sets the classes that the stylesheet animates. Timers end each animation, so nothing waits on the stylesheet. */
declare class Animation extends Feature implements Service<"animation"> {
    #private;
    static values: (Value<"" | "fade" | "slide", "animation"> | Value<number, "animationDuration">)[];
    static service: "animation";
    static isUsedIn({ settings }: List): boolean;
    static cleanClone(elements: HTMLElement[]): void;
    enter(items: Item[]): void;
    leave(item: Item, done: () => void): boolean;
    settle(item?: Item): void;
    /** Turbo may have cached the page half way through an animation. */
    willLoad(): void;
    /** After a morph, the elements of the items that were on their way may be the server's. */
    load(): void;
}

/** Items fade or slide in and out. */
declare const animating: PackOf<readonly [typeof Animation], [], object>;

/** ASP.NET's names, ids and flags. */
declare const aspnet: PackOf<readonly [], [], object>;

/** Removes items from the end, down to `min`. */
declare class Clear extends Feature<object, "clear"> {
    #private;
    static actions: string[];
    static messages: Message<"cleared">[];
    static isUsedIn({ scan }: List): boolean;
    /** Runs to its end at once, unless a dialog or a listener has to be waited for. */
    clear(params: ActionParams): Promise<void>;
    render(change: Change): void;
}

/** The `clear` action. */
declare const clearing: PackOf<readonly [typeof Clear], [], {
    clear(event: Event): void;
}>;

/**
 * Widgets start when an item enters the page, and again when it moves. Some overwrite their field as they start or stop.
 * This names the values that must outlive that.
 */
declare class KeptValues extends Feature implements Service<"valueKeeper"> {
    #private;
    static service: "valueKeeper";
    static stage: "widgets";
    /** For a move that the list does not hear of. */
    keepThrough(item: Item, move: () => void): void;
    start(): void;
    stop(): void;
    willLoad(): void;
    /** A field that is not filled is left to its widget. */
    didFill(item: Item, controls: Control[]): void;
    /** For nodes that a morph may move. */
    willMorph(nodes: Node[]): void;
    willMove(item: Item): void;
    willDetach(item: Item): void;
    willReattach(item: Item): void;
    didWrite(control: Control): void;
    render({ arrivals, returned }: Change): void;
    didAct(): void;
}

/** Has other people's widgets show what we write. */
declare class Widgets extends Feature implements Service<"widgets"> {
    static service: "widgets";
    static stage: "widgets";
    static cleanClone(clones: HTMLElement[]): void;
    holdsId(element: Element): boolean;
    didLoad(): void;
    didWrite(control: Control): void;
    /** Tells a widget that we know. Any other is restarted, or hears an event. */
    show(control: Control): void;
}

declare class Comboboxes extends Feature {
    static stage: "names";
    start(): void;
}

/** Has a hotwire_combobox show what we write. It needs far more help than the widgets in `widgets`. */
declare const comboboxes: PackOf<readonly [typeof Comboboxes], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], object>;

interface CopyDownEvents {
    "before-copy-down": ItemDetail & {
        source: HTMLElement;
        names: string[];
    };
    "after-copy-down": ItemDetail & {
        source: HTMLElement;
        names: string[];
    };
}
/** Copies an item's values to every later one. */
declare class CopyDown extends Feature<CopyDownEvents, "copy-down"> {
    #private;
    static actions: string[];
    static messages: Message<"copied">[];
    copyDown(source: Item, params: ActionParams): void;
}

/** The `copyDown` action. */
declare const copyingDown: PackOf<readonly [typeof CopyDown], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    copyDown(event: Event): void;
}>;

interface Detail {
    action?: string;
    error?: unknown;
    wrapper?: HTMLElement;
    source?: HTMLElement;
    item?: HTMLElement;
}
/** With Stimulus's `application.debug` on, logs one line for each change and each refusal. */
declare class DebugLog extends Feature implements Service<"debugLog"> {
    #private;
    static service: "debugLog";
    static isUsedIn(list: List): boolean;
    willCall(action: string): void;
    didRefuse(reason: string, item?: Item, action?: string): void;
    didDispatch(name: string, detail: Detail, isCanceled: boolean): void;
}

/** Reports the slips in a list's markup that would otherwise do nothing, or the wrong thing, in silence. */
declare class Diagnostics extends Feature {
    #private;
    didRender({ isFresh, values }: Change): void;
}

/** Warns of an `empty` target that a class keeps out of sight. */
declare class EmptyTargets extends Feature {
    static isUsedIn: typeof Tally.isUsedIn;
    didRender(): void;
}

/** Console messages for slips in the markup, and the log under Stimulus's `debug`. */
declare const diagnostics: PackOf<readonly [typeof Diagnostics, typeof DebugLog, typeof EmptyTargets], [], object>;

/** Where keys shift, this knows the ones that the items loaded with. A browser restores values under those. */
declare class LoadedKeys extends Feature implements Service<"loadedKeys"> {
    #private;
    static service: "loadedKeys";
    static stage: "names";
    asLoaded(item: Item, name: string): string;
    renameAsLoaded(): () => void;
    willLoad(): void;
    didLoad(): void;
}

/** Keeps keys in sequence where the server or `reindex` wants that, and a formset's management form right. */
declare class Keys extends Feature implements Service<"keys"> {
    #private;
    static service: "keys";
    static stage: "keys";
    static isUsedIn({ convention }: List): boolean;
    /** The items whose keys are out of sequence, each with its right key. */
    get corrections(): Map<Item, string>;
    takeNextKey(item: Item): void;
    start(): void;
    willRender(change: Change): void;
    render(change: Change): void;
}

interface UpdateEvents {
    "before-update": WrapperDetail;
    "after-update": WrapperDetail;
}
/** Tells listeners of each item that was there before a change, and whose key or number it changes. */
declare class Updates extends Feature<UpdateEvents> {
    #private;
    static isUsedIn({ convention, features }: List): boolean;
    willRender(change: Change): void;
    didRender(): void;
}

/** Django passes over an extra form only if every field is as it started, its position included. */
declare class ExtraForms extends Feature implements Service<"extraForms"> {
    static service: "extraForms";
    static isUsedIn({ convention }: List): boolean;
    static cleanClone(elements: HTMLElement[]): void;
    noteStarts(items: Iterable<Item>, looksFresh: (item: Item) => boolean): void;
    isUnchanged(item: Item, ignoredNames: (string | undefined)[]): boolean;
    unchangedValueOf(item: Item, name: string): string;
    wasNeverPlaced(item: Item, firstPosition: number): boolean;
}

/** A child may bring another parent's key along, from a copy, from item data or from a template. This takes it out. */
declare class ParentKeys extends Feature {
    #private;
    static stage: "fields";
    static isUsedIn({ convention }: List): boolean;
    render({ touched }: Change): void;
    willTransfer(item: Item): void;
    didReceive(item: Item): void;
}

/** Django's formsets. */
declare const django: PackOf<readonly [typeof Keys, typeof LoadedKeys, typeof Updates, typeof ParentKeys, typeof ExtraForms], [], object>;

interface DuplicateEvents {
    "before-duplicate": ItemDetail & {
        source: HTMLElement;
    };
    "after-duplicate": ItemDetail & {
        source: HTMLElement;
        clone: HTMLElement;
    };
}
declare class Duplicate extends Feature<DuplicateEvents, "duplicate"> {
    #private;
    static actions: string[];
    static markers: string[];
    static messages: Message<"duplicated">[];
    static isUsedIn({ scan }: List): boolean;
    duplicate(source: Item | undefined, takesFocus: boolean): Item | undefined;
    render(change: Change): void;
}

/** Copies of items, with their values and inner lists. */
declare const duplicating: PackOf<readonly [typeof Duplicate], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    duplicate(event: Event): void;
    /** Returns the copy, or null when it was refused. */
    duplicateItem(itemOrIndex: Element | number): HTMLElement | null;
}>;

/** A form posts nothing for an editable element, so a hidden input carries its content. */
declare class Editables extends Feature {
    #private;
    static markers: string[];
    static stage: "fields";
    static isUsedIn({ scan }: List): boolean;
    start(): void;
    render({ touched }: Change): void;
}

/** Elements that are marked as fields, such as one that is `contenteditable`. */
declare const editables: PackOf<readonly [typeof Editables], [], object>;

/**
 * Follows the links that the Rails helper prints in a summary of errors. Left to itself, an older browser would not open
 * a folded item, and any browser would focus the control that a widget has covered.
 */
declare class ErrorLinks extends Feature {
    #private;
    start(): void;
    didRebase(): void;
    stop(): void;
}

/** Opens and closes the `<details>` of items. */
declare class Folding extends Feature {
    #private;
    static actions: string[];
    static messages: (Message<"expanded"> | Message<"collapsed">)[];
    setAll(isOpen: boolean): void;
    stop(): void;
    render({ arrivals, returned, isRescan }: Change): void;
}

/** Items in `<details>`, which open for a new item, an invalid field and a link to an error. */
declare const folding: PackOf<readonly [typeof Folding, typeof ErrorLinks], [], {
    expandAll(event: Event): void;
    collapseAll(event: Event): void;
}>;

/** Shows where a dragged item would land. On the drop, the item is put back and moved like any other. */
declare class Dragging extends Feature implements Service<"dragging"> {
    #private;
    static values: Value<boolean, "sortable">[];
    static service: "dragging";
    static isUsedIn({ settings }: List): boolean;
    static cleanClone(elements: HTMLElement[]): void;
    letGo(): void;
    didRender({ isRescan, arrivals }: Change): void;
    stop(): void;
    /** Turbo may have cached the page half way through a drag. */
    willLoad(): void;
}

/** Makes each sort handle a named button that moves its item by keyboard, for as long as the list is sortable. */
declare class Handles extends Feature {
    #private;
    static values: Value<string, "sortHandle">[];
    static messages: (Message<"handle"> | Message<"handleHint"> | Message<"pickedUp"> | Message<"dropped">)[];
    static isUsedIn({ settings }: List): boolean;
    of(item: Item): HTMLElement[];
    start(): void;
    stop(): void;
    render(change: Change): void;
}

interface SortDetail extends ItemDetail {
    item: HTMLElement;
    oldIndex: number;
    /** In a list with a `group`: the element of the list that the item leaves. */
    from?: HTMLElement;
    /** In a list with a `group`: the element of the list that the item goes to. */
    to?: HTMLElement;
}
interface SortEvents {
    "before-sort": SortDetail;
    "after-sort": SortDetail & {
        newIndex: number;
    };
}
/** Moves one item, for the move controls, the keyboard, a drop and `moveItem`. */
declare class Moves extends Feature<SortEvents, "sort"> {
    #private;
    static actions: string[];
    static markers: string[];
    static messages: Message<"moved">[];
    static isUsedIn({ scan }: List): boolean;
    /** Without a place, the item goes beside the one that has the index now. */
    move(item: Item, toIndex: number, place?: () => Place): boolean;
    /** Moves the item one place up (-1) or down (1). At the list's edge, it may go on to another list of the group. */
    moveBy(item: Item, direction: number, control?: HTMLElement): boolean;
    /** Safari gives the focus of a clicked button to what is around it, and the keyboard would lose its place. */
    holdFocus(control: HTMLElement | undefined): void;
    /** Runs a change of order, leaves frozen values in their places, and has the list use order from now on. */
    reorder(rearrange: (editor: ListEditor) => void): void;
    render({ isRescan }: Change): void;
    /** Disables the controls of the first and the last item that lead nowhere. */
    markEnds(isRescan?: boolean): void;
}

/** Keeps each item's position field at its place on screen. */
declare class Positions extends Feature implements Service<"positions"> {
    #private;
    static values: (Value<string, "positionField"> | Value<number, "positionStart">)[];
    static service: "positions";
    static stage: "fields";
    static cleanClone(elements: HTMLElement[]): void;
    useOrder(): void;
    follow(): void;
    standDown(): void;
    renumber(): void;
    start(): void;
    render(change: Change): void;
    didReset(): void;
}

/** Ties a list to the others of its group. Every list has one, as a change to any may add or remove members. */
declare class Group extends Feature implements Service<"group"> {
    #private;
    static values: Value<string, "group">[];
    static service: "group";
    get name(): string;
    get ends(): {
        from: HTMLElement;
        to: HTMLElement;
    } | undefined;
    continues(direction: number): boolean;
    passOn(item: Item, direction: number): boolean;
    moveTo(item: Item, element: Element, index: number): boolean;
    handOver(item: Item, { element }: ItemHost, place?: Place): void;
    followDrag(item: Item): ((isDropped: boolean) => void) | undefined;
    didRender(change: Change): void;
    stop(): void;
}

/**
 * A parent that was never saved posts nothing once it is removed, or an item around it is. The server would then keep
 * the records that were moved into it. They post their deletion from another list of their group, until the parent comes back.
 */
declare class Strays extends Feature {
    #private;
    didRemove(parent: Item): void;
    didRender({ returned }: Change): void;
    willReset(): void;
}

/** Moves one item to another list, with the limits, events and announcement of an action. */
declare class Transfers extends Feature<SortEvents, "sort"> {
    #private;
    static messages: (Message<"movedTo"> | Message<"topLevel">)[];
    /** Returns whether the item moved. Without a place, it goes to the index. */
    move(item: Item, target: List, index: number, place?: () => Place): boolean;
}

/** Lists with the same `group` take each other's items. */
declare const grouping: PackOf<readonly [typeof Group, typeof Transfers, typeof Strays], readonly [PackOf<readonly [typeof Positions, typeof Moves, typeof Handles, typeof Dragging], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }?: {
        list?: Element;
    }): boolean;
    updatePositions(): void;
}>], object>;

/** An item that comes back by undo is scrolled as it was. */
declare class KeptScrolling extends Feature {
    #private;
    static isUsedIn(list: List): boolean;
    willDetach(item: Item): void;
    didRender({ returned }: Change): void;
}

/** An edit of one list, with what it takes to reverse it. */
declare abstract class Operation {
    readonly list: List;
    /** The items that came, went or moved. */
    readonly items: Item[];
    /** Whether a step holds it. */
    isKept: boolean;
    /** Whether it has been taken back, or never will be. */
    isSpent: boolean;
    constructor(list: List, items?: Item[]);
    /** By how many items taking it back would grow its list. */
    get growth(): number;
    /** Whether its items are as it left them. */
    get stands(): boolean;
    /** Takes back a run of operations of this kind, of which this is the first. Many items at once cost less. */
    abstract takeBack(editor: ListEditor, run: this[]): void;
    spend(): void;
}

/** Lets undo take moves back. Only the packs whose steps have moves in them bring it. */
declare class UndoableMoves extends Feature {
    noteEdit(edit: Edit): void;
}

/** The operations of one action, which are taken back as one. */
declare class Step {
    #private;
    constructor(recorded: Operation[]);
    /** The steps of an outer and an inner list may share operations, which either can take back. */
    get operations(): Operation[];
    get isEmpty(): boolean;
    all<Kind extends Operation>(kind: abstract new (...given: never[]) => Kind): Kind[];
    /** Whether no list would pass its `max`. A refusal is announced. */
    fits(): boolean;
    /** Ends the animations of its items. That fires `after-remove`, whose listeners may do anything. */
    settle(): void;
    /** Returns a function that fires the events of the written fields. Call it once every change has ended. */
    takeBack(): () => void;
    spend(): void;
}

interface UndoEvents {
    "after-undo": WrapperDetail;
}
/** Takes back the list's own removals and bulk edits, the latest first. Under `history`, the form's history does. */
declare class Undo extends Feature<UndoEvents, "undo"> implements Service<"undo"> {
    #private;
    static actions: string[];
    static messages: (Message<"restored"> | Message<"undone">)[];
    static service: "undo";
    /** Others may have brought a step's items back, or taken them away. What is left of it can still be undone. */
    get latest(): Step | undefined;
    /** Returns whether it took anything back. Without params, code has asked, and the focus stays where it is. */
    undo(params: Params | undefined, takesFocus?: boolean): boolean;
    /** Animates removed items that are back, and tells listeners of each. */
    welcome(items: Item[]): void;
    run<Result>(work: () => Result): Result;
    skip<Result>(work: () => Result): Result;
    markStep(): boolean;
    noteEdit(edit: Edit): void;
    didRemove(item: Item): void;
    keeps(item: Item): boolean;
    /** Leaves to undo only the removals of records, from the last on screen. */
    didRebase(): void;
    didReset(): void;
    render(change: Change): void;
    didAct(action?: string): void;
}

/** Makes a step of every action in a list under `history`, and takes the form's steps back and forth. */
declare class FormHistory extends Feature<object, "undo" | "redo"> implements Service<"history"> {
    #private;
    static values: Value<boolean, "history">[];
    static actions: string[];
    static messages: (Message<"undid"> | Message<"redid">)[];
    static service: "history";
    static isUsedIn(list: List): boolean;
    get isOn(): boolean;
    undo(params: Params | undefined): boolean;
    redo(params: Params | undefined): boolean;
    hold(): (hasChanged: boolean) => void;
    start(): void;
    stop(): void;
    render(change: Change): void;
    didAnnounce(text: string): void;
    didAct(action?: string): void;
    didReset(): void;
    didWrite(control: Control): void;
}

/** One undo and redo for all the changes to a form's lists. */
declare const history: PackOf<readonly [typeof FormHistory, typeof UndoableMoves], readonly [PackOf<readonly [typeof Undo, typeof KeptScrolling], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    undo(event?: Event): boolean | void;
}>], {
    /** Code can call it with no event, and is then told whether anything was repeated. */
    redo(event?: Event): boolean;
    /** Runs the work, whose changes to any list are no step for undo, and returns its result. */
    withoutHistory<Result>(work: () => Result): Result;
}>;

/** A list with no template makes one from its first item. It is kept in the page, where it outlives that item. */
declare class FirstItemTemplate extends Feature {
    static stage: "templates";
    render(): void;
}

/** Turns an ordinary element with the template marker into a `<template>`, whose content cannot post, count or be found. */
declare class HiddenTemplates extends Feature {
    #private;
    willRead(): void;
}

/** Templates that are no `<template>`: a hidden element, or the list's first item. */
declare const impliedTemplates: PackOf<readonly [typeof HiddenTemplates, typeof FirstItemTemplate], [], object>;

/** Moves an item a level in or out, in a tree whose lists all have one group. */
declare class Levels extends Feature implements Service<"tree"> {
    #private;
    static actions: string[];
    static messages: Message<"levelHint">[];
    static service: "tree";
    static isUsedIn(list: List): boolean;
    /** Makes the item the last child of the one before it. */
    indent(item: Item, control?: HTMLElement): boolean;
    /** Puts the item right after its parent. */
    outdent(item: Item, control?: HTMLElement): boolean;
    followArrow(item: Item, key: string): boolean | undefined;
    explainArrows(item: Item): void;
    render(change: Change): void;
}

/** The `indent` and `outdent` actions, which move an item between the levels of a tree. */
declare const indenting: PackOf<readonly [typeof Levels], readonly [PackOf<readonly [typeof Group, typeof Transfers, typeof Strays], readonly [PackOf<readonly [typeof Positions, typeof Moves, typeof Handles, typeof Dragging], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }?: {
        list?: Element;
    }): boolean;
    updatePositions(): void;
}>], object>, PackOf<readonly [typeof Positions, typeof Moves, typeof Handles, typeof Dragging], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }?: {
        list?: Element;
    }): boolean;
    updatePositions(): void;
}>], {
    indent(event: Event): void;
    outdent(event: Event): void;
}>;

/** Writes item data into a new item, and into the lists nested in it. */
declare class Filling extends Feature implements Service<"filling"> {
    #private;
    static values: Value<ItemData, "defaults">[];
    static service: "filling";
    readData(data: unknown, isText: boolean): ItemData;
    /** The label says which item a warning is about: "2", or "2.1" for its child. */
    writeData(item: Item, data: ItemData | undefined, label: string): ItemData | undefined;
}

/** Says where the first item of a list goes. */
type FirstPlace = (template: Template) => Place;

/** Renders `items` and `initial`, once for each HTML that the server sends. It is loading, so it fires no events. */
declare class Prefill extends Feature implements Service<"prefill"> {
    static values: (Value<ItemData[], "items"> | Value<number, "initial">)[];
    static targets: string[];
    static service: "prefill";
    /** The lists in a clone must not render their original's data. */
    static cleanClone(elements: HTMLElement[], list: List): void;
    /** Adds an item for each entry after the list's last, or adds none. Warnings number them after the label. */
    append(entries: (ItemData | undefined)[], label?: string, placeFirst?: FirstPlace): void;
    load(): void;
}

/** New items that are filled from data, and the list as data. */
declare const itemData: PackOf<readonly [typeof Filling, typeof Prefill], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    toJSON(): ItemData[];
}>;

/** Puts back the items, order, flags and values that loaded, at every depth. */
declare class Reset extends Feature<object, "reset"> {
    #private;
    static actions: string[];
    static messages: Message<"reset">[];
    reset(): void;
    start(): void;
    didLoad(): void;
    didRebase(): void;
    willMove(item: Item): void;
}

/** The list as the server last sent it: its items, their order and flags, and the state of every control. */
declare class Baseline extends Feature {
    #private;
    /** In the server's order, each with whether it came flagged. */
    items: Map<Item, boolean>;
    /** Whether that order is one that the person gave the items before they loaded, as after a failed save. */
    hasUnsavedOrder: boolean;
    /** The fields that loaded with the person's value, by their first control. Each has the prints of the server's. */
    readonly carriedEdits: WeakMap<HTMLInputElement, string[]>;
    /** Undefined for a control that the server did not send. */
    stateOf(control: Control): ControlState | undefined;
    /** Whether the field has a value that the server does not have. */
    isEdited(field: Field, item?: Item): boolean;
    /** Takes these states for what the server has. */
    accept(states: States): void;
    /** Whether the server does not know of the item, or of its removal. */
    isUnsaved(item: Item): boolean;
    /** The other list in which the server has an item that was moved to this one. */
    homeOf(item: Item): List | undefined;
    /** Whether the item is a record that the server has in another list, known or not. */
    isGuest(item: Item): boolean;
    /** The server has the item in this list from now on, wherever it stands. */
    becomeHomeOf(item: Item): void;
    isReordered(): boolean;
    /** The hidden inputs that loaded in the item with a value, and that a script has since taken out. */
    lostInputsOf(item: Item): Control[];
    start(): void;
    didLoad(): void;
    didRender({ isRescan, touched }: Change): void;
    keeps(item: Item): boolean;
    didReceive(item: Item, { element }: ItemHost): void;
}

interface KeepEditsEvents {
    conflict: WrapperDetail & {
        name: string;
        mine: unknown;
        theirs: unknown;
    };
}
/** Keeps Turbo's morphs from the list, and merges what the server has sent with what the person has done. */
declare class KeepEdits extends Feature<KeepEditsEvents, "merge"> implements Service<"editKeeper"> {
    #private;
    static values: Value<boolean, "keepEdits">[];
    static messages: (Message<"merged"> | Message<"conflict">)[];
    static service: "editKeeper";
    static isUsedIn(list: List): boolean;
    stop(): void;
    willRender({ touched, isFresh, values }: Change): void;
    keeps(item: Item): boolean;
    recallEdits(): void;
}

/** Merges Turbo's morphs with what the person has done. */
declare const keepingEdits: PackOf<readonly [typeof KeepEdits], readonly [PackOf<readonly [typeof Baseline, typeof Reset], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    reset(event: Event): void;
    readonly isDirty: boolean;
}>, PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], object>;

/** Makes full names of bare ones, in templates and in the items that the server rendered. */
declare class NamePattern extends Feature implements Service<"namePattern"> {
    #private;
    static values: Value<string, "namePattern">[];
    static service: "namePattern";
    static stage: "names";
    static isUsedIn({ settings }: List): boolean;
    get naming(): Naming | undefined;
    render({ isRescan, touched }: Change): void;
}

/** Full names for fields that have bare ones. */
declare const namePatterns: PackOf<readonly [typeof NamePattern], [], object>;

/** Fills the number markers and the attribute patterns. */
declare class Numbers extends Feature implements Service<"numbers"> {
    #private;
    static values: (Value<number, "countFrom"> | Value<number, "countBy">)[];
    static markers: string[];
    static service: "numbers";
    static stage: "numbers";
    static isUsedIn(list: List): boolean;
    static cleanClone(elements: HTMLElement[]): void;
    isRecounting({ values }: Change): boolean;
    hold(item: Item): void;
    isOutdated(item: Item, index: number): boolean;
    /** The item's number, as this element of it counts. */
    shownOn(element: HTMLElement, item: Item): number;
    tokensIn(item: Item): string[];
    rememberData(item: Item, data: ItemData): void;
    copyData(source: Item, copy: Item): void;
    updateData(item: Item, data: ItemData): void;
    didReset(): void;
    numberAt(index: number): number;
    render(change: Change): void;
    /** Another item's number was copied into the control, which gets its own back. */
    didWrite(control: Control): void;
}

/** Texts and attributes that follow an item's number, key or data. */
declare const numbering: PackOf<readonly [typeof Numbers, typeof Updates], [], object>;

/** Positions, move buttons, handles and dragging. */
declare const ordering: PackOf<readonly [typeof Positions, typeof Moves, typeof Handles, typeof Dragging], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    /** Returns whether the item moved. The `list` is the element of another list in the same group. */
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }?: {
        list?: Element;
    }): boolean;
    updatePositions(): void;
}>;

/** A cell that did not fit, or for whose sake nothing was pasted. */
interface PasteProblem {
    wrapper: HTMLElement;
    /** The field's short name. */
    name: string;
    text: string;
    message: string;
}

interface PasteEvents {
    "before-paste": WrapperDetail & {
        rows: string[][];
    };
    "after-paste": {
        items: HTMLElement[];
        problems: PasteProblem[];
        skippedColumns: string[];
    };
}
/** Fills items from cells that were copied in a spreadsheet. */
declare class Paste extends Feature<PasteEvents, "paste"> {
    #private;
    static actions: string[];
    static messages: (Message<"pasted"> | Message<"linesSkipped"> | Message<"columnsSkipped"> | Message<"totalSkipped"> | Message<"cellsRefused"> | Message<"cellRefused"> | Message<"cellUnclear"> | Message<"pasteTooLarge"> | Message<"rowShifted"> | Message<"idDiffers">)[];
    static isUsedIn: typeof onlyWhenAsked;
    paste(event: ClipboardEvent): void;
    didWrite(control: Control): void;
    didReset(): void;
    didLoad(): void;
    stop(): void;
}

/** Fills items from cells that were copied in a spreadsheet. */
declare const pasting: PackOf<readonly [typeof Paste], readonly [PackOf<readonly [typeof Undo, typeof KeptScrolling], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    undo(event?: Event): boolean | void;
}>, PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    paste(event: Event): void;
}>;

/** Asks for keys that follow the screen, for servers that read a list by its indexes. */
declare class Reindex extends Feature implements Service<"keySequence"> {
    static values: (Value<boolean, "reindex"> | Value<number, "startIndex"> | Value<number, "indexStep">)[];
    static service: "keySequence";
    static isUsedIn({ settings }: List): boolean;
    get sequence(): Sequence | undefined;
}

/** Keys that follow the order on screen. */
declare const reindexing: PackOf<readonly [typeof Reindex, typeof Keys, typeof LoadedKeys, typeof Updates], [], object>;

/** Knows what loaded, to tell whether it has changed and to put it back. */
declare const resetting: PackOf<readonly [typeof Baseline, typeof Reset], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    reset(event: Event): void;
    /** Whether the list would post something other than what loaded. */
    readonly isDirty: boolean;
}>;

interface ServerDeleteEvents {
    "remove-failed": WrapperDetail & {
        error: Error;
    };
}
/** The `url` param of `remove`: the record is deleted at once, and not when the form is saved. */
declare class ServerDelete extends Feature<ServerDeleteEvents> implements Service<"serverDelete"> {
    #private;
    static messages: Message<"removeFailed">[];
    static service: "serverDelete";
    /** The address that deletes the original must not be the new item's. */
    static cleanClone(elements: HTMLElement[], list: List): void;
    willAct(params: Params): void;
    deleteRecord(item: Item, params: Params): Promise<Item | undefined> | undefined;
    /** Turbo may have cached the page during a request. */
    willLoad(): void;
}

/** The `url` param of `remove`, which deletes a record at once. */
declare const serverDeleting: PackOf<readonly [typeof ServerDelete], [], object>;

/** Orders the items by one of their fields. */
declare class Sort extends Feature<SortEvents, "sort"> {
    static actions: string[];
    static messages: Message<"sorted">[];
    sort(params: ActionParams): void;
}

/** The `sort` action, which orders the items by one of their fields. */
declare const sorting: PackOf<readonly [typeof Sort], readonly [PackOf<readonly [typeof Positions, typeof Moves, typeof Handles, typeof Dragging], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }?: {
        list?: Element;
    }): boolean;
    updatePositions(): void;
}>], {
    sort(event: Event): void;
}>;

/** Markup written for @stimulus-components/rails-nested-form, which is known by its `template` target or its rows. */
declare class StimulusComponents extends Feature implements Service<"dialect"> {
    #private;
    static targets: string[];
    static service: "dialect";
    static stage: "names";
    willRead(): void;
    defaults(): Record<string, unknown> | undefined;
    declaresNew({ element }: Item): boolean;
    defaultPlace(): Place | undefined;
    didRender(): void;
    stop(): void;
}

/** Markup that was written for @stimulus-components/rails-nested-form. */
declare const stimulusComponents: PackOf<readonly [typeof StimulusComponents], [], object>;

/** A feature that keeps something true to the items' values, whoever writes them. */
declare abstract class ValueFollower extends Feature {
    #private;
    static stage: "followers";
    protected abstract get isUsed(): boolean;
    /** Runs inside a change. The items may have other values than before, or may have been removed. */
    protected abstract follow(items: Item[]): void;
    stop(): void;
    render(change: Change): void;
    didWrite(control: Control): void;
    didAct(): void;
}

/** Keeps texts at a pattern of the item's values. */
declare class Summaries extends ValueFollower {
    #private;
    static markers: string[];
    static isUsedIn({ scan }: List): boolean;
    protected get isUsed(): boolean;
    protected follow(items: Item[]): void;
}

/** Texts that follow an item's values. */
declare const summaries: PackOf<readonly [typeof Summaries], readonly [PackOf<readonly [typeof Numbers, typeof Updates], [], object>], object>;

/** Reads Symfony's `data-prototype` as the template of a list that has no other. */
declare class Prototypes extends Feature implements Service<"prototypes"> {
    #private;
    static service: "prototypes";
    adapt(content: DocumentFragment, placeholder: string): void;
    find(scan: ListScan): {
        template: HTMLTemplateElement;
        container: HTMLElement;
    } | undefined;
}

/** Symfony's `data-prototype`. */
declare const symfony: PackOf<readonly [typeof Prototypes], [], object>;

/** Gives each new item a random token, by which the server and a merge know the record that was made from it. */
declare class Tokens extends Feature {
    #private;
    static values: Value<string, "tokenField">[];
    static isUsedIn({ settings }: List): boolean;
    start(): void;
    render(change: Change): void;
    didReset(): void;
}

/** Gives each new item a token, so that it becomes exactly one record. */
declare const tokens: PackOf<readonly [typeof Tokens], [], object>;

/** The `undo` action. */
declare const undoing: PackOf<readonly [typeof Undo, typeof KeptScrolling], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    /** Code can call it with no event, and is then told whether anything was taken back. */
    undo(event?: Event): boolean | void;
}>;

/** Keeps two live items from sharing a value. */
declare class Unique extends ValueFollower implements Service<"uniqueness"> {
    #private;
    static markers: string[];
    static messages: Message<"repeated">[];
    static service: "uniqueness";
    static isUsedIn({ scan }: List): boolean;
    protected get isUsed(): boolean;
    render(change: Change): void;
    stop(): void;
    repeatsIn(item: Item): {
        name: string;
        message: string;
    }[];
    protected follow(items: Item[]): void;
}

/** Keeps two items from sharing a value. */
declare const uniqueValues: PackOf<readonly [typeof Unique], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], object>;

/** Writes item data into the items that are there. With nothing to change it fires nothing, so listeners may call it. */
declare class Updating extends Feature<object, "update" | "set"> {
    static messages: (Message<"updated"> | Message<"itemsSet">)[];
    updateItem(item: Item, data: object): boolean;
    setItems(data: object): boolean;
}

/** Writes item data into the items that are there. */
declare const updating: PackOf<readonly [typeof Updating, typeof UndoableMoves], readonly [PackOf<readonly [typeof Filling, typeof Prefill], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    toJSON(): ItemData[];
}>, PackOf<readonly [typeof Positions, typeof Moves, typeof Handles, typeof Dragging], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    moveItem(itemOrIndex: Element | number, toIndex: number, { list: target }?: {
        list?: Element;
    }): boolean;
    updatePositions(): void;
}>, PackOf<readonly [typeof Undo, typeof KeptScrolling], readonly [PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>], {
    undo(event?: Event): boolean | void;
}>], {
    /** Writes only the keys given. Returns whether it did. */
    updateItem(itemOrIndex: Element | number, data: object): boolean;
    /** Makes the list show this array of item data. Returns false, with nothing changed, if that would pass a limit. */
    setItems(data: object): boolean;
}>;

/** Has other people's widgets show what we write, and keep their values as they move. */
declare const widgets: PackOf<readonly [typeof Widgets, typeof KeptValues], [], object>;

declare const packs_animating: typeof animating;
declare const packs_aspnet: typeof aspnet;
declare const packs_clearing: typeof clearing;
declare const packs_comboboxes: typeof comboboxes;
declare const packs_copyingDown: typeof copyingDown;
declare const packs_diagnostics: typeof diagnostics;
declare const packs_django: typeof django;
declare const packs_duplicating: typeof duplicating;
declare const packs_editables: typeof editables;
declare const packs_folding: typeof folding;
declare const packs_grouping: typeof grouping;
declare const packs_history: typeof history;
declare const packs_impliedTemplates: typeof impliedTemplates;
declare const packs_indenting: typeof indenting;
declare const packs_itemData: typeof itemData;
declare const packs_keepingEdits: typeof keepingEdits;
declare const packs_namePatterns: typeof namePatterns;
declare const packs_numbering: typeof numbering;
declare const packs_ordering: typeof ordering;
declare const packs_pasting: typeof pasting;
declare const packs_reindexing: typeof reindexing;
declare const packs_resetting: typeof resetting;
declare const packs_serverDeleting: typeof serverDeleting;
declare const packs_sorting: typeof sorting;
declare const packs_stimulusComponents: typeof stimulusComponents;
declare const packs_summaries: typeof summaries;
declare const packs_symfony: typeof symfony;
declare const packs_tokens: typeof tokens;
declare const packs_undoing: typeof undoing;
declare const packs_uniqueValues: typeof uniqueValues;
declare const packs_updating: typeof updating;
declare const packs_widgets: typeof widgets;
declare namespace packs {
  export {
    packs_animating as animating,
    packs_aspnet as aspnet,
    packs_clearing as clearing,
    packs_comboboxes as comboboxes,
    packs_copyingDown as copyingDown,
    packs_diagnostics as diagnostics,
    packs_django as django,
    packs_duplicating as duplicating,
    packs_editables as editables,
    packs_folding as folding,
    packs_grouping as grouping,
    packs_history as history,
    packs_impliedTemplates as impliedTemplates,
    packs_indenting as indenting,
    packs_itemData as itemData,
    packs_keepingEdits as keepingEdits,
    packs_namePatterns as namePatterns,
    packs_numbering as numbering,
    packs_ordering as ordering,
    packs_pasting as pasting,
    packs_reindexing as reindexing,
    packs_resetting as resetting,
    packs_serverDeleting as serverDeleting,
    packs_sorting as sorting,
    packs_stimulusComponents as stimulusComponents,
    packs_summaries as summaries,
    packs_symfony as symfony,
    packs_tokens as tokens,
    packs_undoing as undoing,
    packs_uniqueValues as uniqueValues,
    packs_updating as updating,
    packs_widgets as widgets,
  };
}

type AnyPack = (typeof packs)[keyof typeof packs];
type AllFeatures = [...typeof BASE_FEATURES, ...FeaturesOf<AnyPack>];
/** The controller's values. */
interface NestedFormOptions extends Partial<OptionsOf<AllFeatures>> {
}
interface NestedFormDetails extends DetailsOf<AllFeatures> {
}
type MessageName = MessageNameOf<AllFeatures>;
/** A subclass's getter may override a property of an interface, but not that of a pack's `methods`. */
interface Getters {
    readonly isDirty: boolean;
}
declare const Everything: ControllerWith<typeof ListController, AnyPack | {
    methods: Getters;
}>;
/** Adds, removes, duplicates and reorders groups of fields in a form, to any depth. */
declare class NestedFormController extends Everything {
}

type NestedFormEventName = keyof NestedFormDetails;
type NestedFormEvent<Name extends NestedFormEventName> = CustomEvent<NestedFormDetails[Name] & {
    controller: NestedFormController;
}>;
/** Every event by its full name. Extend the DOM's event maps with it for another identifier. */
type NestedFormEventMap<Identifier extends string = "nested-form"> = {
    [Name in NestedFormEventName as `${Identifier}:${Name}`]: NestedFormEvent<Name>;
};
declare global {
    interface ElementEventMap extends NestedFormEventMap {
    }
    interface GlobalEventHandlersEventMap extends NestedFormEventMap {
    }
}

export { BASE_FEATURES as B, pasting as C, reindexing as D, resetting as E, serverDeleting as F, sorting as G, stimulusComponents as H, summaries as J, symfony as K, ListController as L, tokens as P, undoing as Q, uniqueValues as R, updating as S, widgets as T, NestedFormController as U, BUILD as d, Build as e, animating as h, aspnet as i, clearing as j, comboboxes as k, copyingDown as l, diagnostics as m, django as n, duplicating as o, editables as p, folding as q, grouping as r, history as s, impliedTemplates as t, indenting as u, itemData as v, keepingEdits as w, namePatterns as x, numbering as y, ordering as z };
export type { AddItemOptions as A, ItemData as I, MessageNameOf as M, NestedFormDetails as N, OptionsOf as O, NestedFormEvent as a, NestedFormEventMap as b, NestedFormEventName as c, MessageName as f, NestedFormOptions as g };
