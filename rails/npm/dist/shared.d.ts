import { Application, Controller, Context as Context$1 } from '@hotwired/stimulus';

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
    /** Where fields with the list's prefix may stand. */
    scope: ParentNode;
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
    readonly host: ItemHost;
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
    /** Whether the server is known not to have it: we made it, or its id is one that stands for a new record. */
    get isUnsaved(): boolean;
    /** The controls that say "delete me": the checkboxes if there are any, as a hidden input is then their twin. */
    get flags(): Control[];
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

/** What has happened to a list since its features last rendered. */
declare class Change {
    /** The first live index whose item may be another than before. */
    firstMoved: number;
    /** The items that we put in, or brought back. */
    readonly arrivals: Set<Item>;
    /** Of those, the ones that came back. */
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
    /** Visits the live items that moved, were touched or got another key. With `visitsAll`, it visits them all. */
    eachAffected(items: Item[], visitsAll: boolean, visit: (item: Item, index: number) => void): void;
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

/** One item's values by short name. A nested list's items are an array under its association's name. */
type ItemData = Record<string, unknown>;
/** What the control of an action asks for. */
interface Params {
    control: HTMLElement | undefined;
    get(name: string): string | undefined;
}
/** An edit of many items, which is taken back as one. */
interface Step {
    /** In screen order. */
    removed: Item[];
    added: Item[];
    /** The earlier states of the controls that it wrote in items which were there before. */
    overwritten: Overwritten[];
}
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
    /** The list is again as it loaded. */
    didReset?(): void;
    /** The page is about to be read, and a feature may first bring other people's markup into our shape. */
    willRead?(): void;
    /** Runs outside the change, so it may fire events. */
    willRender?(change: Change): void;
    /** Brings what follows from the list up to date. */
    render?(change: Change): void;
    /** Runs outside the change too. */
    didRender?(change: Change): void;
    /** A control asks for an action. A feature may refuse it by throwing a `Misuse`. */
    willAct?(params: Params): void;
    /** An action has fired its last event. */
    didAct?(): void;
    didDispatch?(name: string, detail: object, isCanceled: boolean): void;
    willMove?(item: Item): void;
    willDetach?(item: Item): void;
    /** The person has removed the item, and it may come back. */
    didRemove?(item: Item): void;
    /** We changed the control's state behind the back of any widget. */
    didWrite?(control: Control): void;
    /** The elements are a clone of an item, from which a feature takes what it put there. */
    cleanClone?(elements: HTMLElement[]): void;
    /** Whether the feature may bring the removed item back, so that its place must be kept. */
    keeps?(item: Item): boolean;
}

declare function report(message: string, element: Element): void;

/** A gap in the page, as `insertBefore` takes it. */
interface Place {
    parent: ParentNode;
    next: Node | null;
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
    editKeeper: {
        /** The list has loaded, and some of what it loaded with may be the person's unsaved work. */
        recallEdits(): void;
    };
    filling: {
        /** Checks the data for a new item. In a param, the data is JSON text. */
        readData(data: unknown, isText: boolean): ItemData;
        /** Writes the defaults and checked data into a draft, and returns what it wrote. The label is for warnings. */
        writeData?(item: Item, data: ItemData | undefined, label: string): ItemData | undefined;
    };
    history: {
        /** A bulk edit has ended. Its removals were each told by `didRemove`. */
        record(step: Step): void;
    };
    keySequence: {
        readonly sequence: Sequence | undefined;
    };
    namePattern: {
        readonly naming: Naming | undefined;
    };
    numbers: {
        /** The number that people see for a live index. */
        numberAt(index: number): number;
    };
    serverDelete: {
        /** Deletes the record at once. Resolves to the item that stands for it by then, or to nothing on a failure. */
        deleteRecord(item: Item, params: Params): Promise<Item | undefined> | undefined;
    };
    valueKeeper: {
        /** These controls of a draft were given their states. */
        didFill(item: Item, controls: Control[]): void;
        willReattach(item: Item): void;
    };
    widgets: {
        /** Whether the element must keep its id when its item gets another key. */
        holdsId(element: Element): boolean;
    };
}
type Service<Name extends keyof Services> = Services[Name];

/** The order in which features hear of things. Each stage needs what the ones before it have rendered. */
declare const STAGES: readonly ["names", "templates", "keys", "items", "followers"];
type Stage = (typeof STAGES)[number];
interface FeatureKind<Host> {
    new (list: Host): Hooks;
    /** It is "items" unless given. */
    stage?: Stage;
    service?: keyof Services;
    /** Asked again whenever the list's values or markup change. Without this, every list uses the feature. */
    isUsedIn?(list: Host): boolean;
}
type HookArguments<Name extends keyof Hooks> = Parameters<Required<Hooks>[Name]>;
/** Which of a build's features have which hook. All the lists of the build share one. */
declare class FeatureTable<Host> {
    #private;
    readonly kinds: FeatureKind<Host>[];
    readonly providers: Map<keyof Services | undefined, FeatureKind<Host>>;
    constructor(kinds: readonly FeatureKind<Host>[]);
    listenersTo(hook: keyof Hooks): {
        kinds: FeatureKind<Host>[];
        isRoutine: boolean;
    };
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
    /** One that was made from a `data-prototype` is not in the page. */
    readonly templates: HTMLTemplateElement[];
    readonly addControls: HTMLElement[];
    constructor(element: HTMLElement, { identifier, wiring }: Schema, identifiers: Identifiers, wrapper: string);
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
interface Host$1 extends ItemHost {
    readonly page: Page<unknown>;
    readonly features: Features;
    readonly scan: ListScan;
    readonly detached: ReadonlySet<Item>;
    readonly all: Item[];
    isInSequence(item: Item): boolean;
    nextKey(): string;
    prepare(template: Template, data: ItemData | undefined, label: string): Draft;
    listsIn(item: Item): Host$1[];
    invalidate(): void;
}
/** The ways to change a list. `list.change` hands it out, and has the features render what it has recorded. */
declare class ListEditor {
    #private;
    constructor(list: Host$1, roster: Roster);
    /**
     * The one way to write values, in a draft or in the page. Widgets show them, and `record` notes what they replace.
     * With `asDefault`, which a draft always has, they also go into the markup. A control that is in no item is not noted.
     */
    write(item: Item | undefined, states: States, { asDefault }?: {
        asDefault?: boolean | undefined;
    }): void;
    /** Returns what the work has overwritten, for undo and for events. */
    record(work: () => void): Overwritten[];
    /** Builds, fills and inserts an item. The label names it in warnings. */
    add(template: Template, data: ItemData | undefined, label: string, place: Place): Draft;
    /** For a draft that needed more than data, or that listeners had to see first. */
    insert({ item, fragment, builtAt, data }: Omit<Draft, "template">, place: Place): void;
    /** Sets the flag of an item, which stays in sight until `vanish`. */
    flag(item: Item): void;
    /** Takes an item out of the list. It stays in sight until `vanish`. */
    dismiss(item: Item): void;
    /** Ends removals. A dismissed item leaves the page, and its place is kept if a feature may bring it back. */
    vanish(...items: Item[]): void;
    /** For work that inserts or restores many items. The list's order is right again only once it has ended. */
    admitMany<Result>(work: () => Result): Result;
    /** Brings back a flagged or a detached item. */
    restore(item: Item): void;
    /** Takes an item out for good. */
    discard(item: Item): void;
    /** Records that `moveNodes` gives these items other places. Only the full build has the code that moves them. */
    move(items: Item[], moveNodes: () => void): void;
    /** Gives items other keys, and with them everything that has their key in its name. */
    rekey(keys: Map<Item, string>): void;
    /** Has the features render the item again, or with none given, only what belongs to the list as a whole. */
    touch(item?: Item): void;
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

interface Host extends ItemHost {
    readonly features: Features;
    itemAround(node: Node): Item | undefined;
    /** Drops what the list has worked out from the last scan. */
    forgetScan(): void;
}
/** Keeps a list's roster true to the page. After a foreign mutation, it reads again only what that one touched. */
declare class ListReader implements ListObserverDelegate {
    #private;
    readonly observer: ListObserver;
    settings: Settings;
    scan: ListScan;
    constructor(list: Host, schema: Schema, roster: Roster);
    invalidateScan(): void;
    invalidateAll(): void;
    invalidateItem(item: Item): void;
    /** For when the items' elements may now stand for other records: new items take their place. */
    replaceItems(items: Iterable<Item>): void;
    noteMutation({ target, attributeName, addedNodes, removedNodes }: MutationRecord): void;
    read(): void;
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
    get convention(): Convention;
    get flagName(): string;
    /** The live index, or -1. The search starts at the end, where most items are added. */
    indexOf(item: Item): number;
    itemAround(node: Node): Item | undefined;
    get parent(): Item | undefined;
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
    claimOutsideNodes(item: Item): void;
    forgetScan(): void;
}

/** What the lists under one identifier are made of. */
interface ListKind extends Schema {
    features: FeatureTable<List>;
    actions: string[];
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

type Tokens = Record<string, string | number>;

/** Presents the list to assistive technology: a named group, and one live region. */
declare class Announcer extends Feature {
    #private;
    static values: (Value<Record<string, string>, "messages"> | Value<boolean, "a11y">)[];
    static messages: Message<"label">[];
    announce(message: Message, tokens?: Tokens): void;
    say(text: string): void;
    /** Adds to the announcement that the running action has made. */
    append(message: Message): void;
    render(change: Change): void;
    didRender(): void;
    stop(): void;
    cleanClone(elements: HTMLElement[]): void;
}

/** Puts the focus where the person will go on after an action. */
declare class Focus extends Feature {
    static values: Value<string, "focus">[];
    /** Moves into an item that has come in, if asked to, and says that it has come. */
    afterInsert(item: Item, message: Message, takesFocus: boolean): void;
    /** The index is the one that the removed item had. */
    afterRemoval(index: number): void;
}

/**
 * Tells a screen reader which item a control belongs to. Only the item with the focus and its two neighbours are described,
 * so a long list costs no more. The neighbours are, because a description that comes with the focus is spoken twice.
 */
declare class ItemDescriptions extends Feature {
    #private;
    static messages: Message<"item">[];
    start(): void;
    stop(): void;
    didRender(): void;
    cleanClone(elements: HTMLElement[]): void;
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

/** Fills the `count` targets, and shows the `empty` ones only when there are no items. */
declare class Tally extends Feature {
    #private;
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

/** Keeps keys in sequence where the server or `reindex` wants that, and a formset's management form right. */
declare class Keys extends Feature {
    #private;
    static stage: "keys";
    static isUsedIn({ convention }: List): boolean;
    /** The items whose keys are out of sequence, each with its right key. */
    get corrections(): Map<Item, string>;
    start(): void;
    willRender(change: Change): void;
    render(change: Change): void;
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

/** A set of features, and what they add up to. */
declare class Build {
    #private;
    readonly targets: string[];
    /** Each value's default, as Stimulus takes them in `static values`. */
    readonly fallbacks: Record<string, unknown>;
    constructor(features: readonly FeatureClass[]);
    /** The class is the one that the app registered, not the one that Stimulus derives from it. */
    kindFor(identifier: string, identifiers: Identifiers, controllerClass: object): Omit<ListKind, "overriddenWrapper">;
    /** Stimulus parses all the value definitions again for each controller. This has those of one class share the result. */
    shareValueDescriptors(controller: object): void;
}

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
    act<Feature>(event: Event, kind: ActingFeature<Feature>, action: (feature: Feature, params: ActionParams) => unknown): void;
    /** The item around the control may be the parent's, whose list then acts. */
    actOnItem<Feature>(event: Event, kind: ActingFeature<Feature>, action: (feature: Feature, item: Item, params: ActionParams) => unknown): void;
    find(itemOrIndex: Element | number): Item | undefined;
}

/** What both builds have. */
declare const CORE_FEATURES: readonly [typeof StimulusComponents, typeof HiddenTemplates, typeof FirstItemTemplate, typeof Keys, typeof SharedRadios, typeof Concealment, typeof Adding, typeof Removing, typeof Limits, typeof Buttons, typeof Tally, typeof Announcer, typeof Focus, typeof ItemDescriptions, typeof Morphs, typeof BrowserRestore];
declare const BUILD: unique symbol;
declare const CONNECTION: unique symbol;
/** The actions and methods of both builds. */
declare abstract class BaseController extends Controller<HTMLElement> {
    static readonly [BUILD]: Build;
    readonly [CONNECTION]: Connection;
    constructor(context: Context$1);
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

/** Sets the classes that the stylesheet animates. Timers end each animation, so nothing waits on the stylesheet. */
declare class Animation extends Feature implements Service<"animation"> {
    #private;
    static values: (Value<"" | "fade" | "slide", "animation"> | Value<number, "animationDuration">)[];
    static service: "animation";
    static isUsedIn({ settings }: List): boolean;
    enter(items: Item[]): void;
    leave(item: Item, done: () => void): boolean;
    settle(item?: Item): void;
    /** Turbo may have cached the page half way through an animation. */
    willLoad(): void;
    /** After a morph, the elements of the items that were on their way may be the server's. */
    load(): void;
    cleanClone(elements: HTMLElement[]): void;
}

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
    static isUsedIn: typeof onlyWhenAsked;
    copyDown(source: Item, params: ActionParams): void;
}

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
    static messages: Message<"duplicated">[];
    static isUsedIn({ scan }: List): boolean;
    duplicate(source: Item | undefined, takesFocus: boolean): Item | undefined;
    render(change: Change): void;
}

/** A form posts nothing for an editable element, so a hidden input carries its content. */
declare class Editables extends Feature {
    #private;
    static isUsedIn({ scan }: List): boolean;
    start(): void;
    render({ touched }: Change): void;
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

/** Writes item data into a new item, and into the lists nested in it. */
declare class Filling extends Feature implements Service<"filling"> {
    #private;
    static values: Value<ItemData, "defaults">[];
    static service: "filling";
    readData(data: unknown, isText: boolean): ItemData;
    /** The label says which item a warning is about: "2", or "2.1" for its child. */
    writeData(item: Item, data: ItemData | undefined, label: string): ItemData | undefined;
}

type FirstPlace = (template: Template) => Place;
/** Renders `items` and `initial`, once for each HTML that the server sends. It is loading, so it fires no events. */
declare class Prefill extends Feature {
    #private;
    static values: (Value<ItemData[], "items"> | Value<number, "initial">)[];
    static targets: string[];
    /** Adds an item for each entry after the list's last, or adds none. Warnings number them after the label. */
    append(entries: (ItemData | undefined)[], label?: string, placeFirst?: FirstPlace): void;
    /** Readies a list in a new item for items that take the place of its own. Returns where the first of them goes. */
    emptyOut(): FirstPlace;
    load(): void;
    /** The lists in a clone must not render their original's data. */
    cleanClone(elements: HTMLElement[]): void;
}

/** Writes item data into the items that are there. With nothing to change it fires nothing, so listeners may call it. */
declare class Updating extends Feature<object, "update" | "set"> {
    static messages: (Message<"updated"> | Message<"itemsSet">)[];
    static isUsedIn: typeof onlyWhenAsked;
    updateItem(item: Item, data: object): boolean;
    setItems(data: object): boolean;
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
    recallEdits(): void;
}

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

/** Fills the number markers and the attribute patterns. */
declare class Numbers extends Feature implements Service<"numbers"> {
    #private;
    static values: (Value<number, "countFrom"> | Value<number, "countBy">)[];
    static service: "numbers";
    static isUsedIn(list: List): boolean;
    /** The items whose number must stay as it is in the next render. */
    readonly held: Set<Item>;
    get isUsed(): boolean;
    /** Whether the item shows the numbers of another index. */
    isOutdated(item: Item, index: number): boolean;
    /** The item's number, as this element of it counts. */
    shownOn(element: HTMLElement, item: Item): number;
    rememberData(item: Item, data: ItemData): void;
    /** Adds to the data of an item in the page. If its attributes will show that, it returns what takes it back. */
    updateData(item: Item, data: ItemData): (() => void) | undefined;
    didReset(): void;
    numberAt(index: number): number;
    render(change: Change): void;
    /** Another item's number was copied into the control, which gets its own back. */
    didWrite(control: Control): void;
    cleanClone(elements: HTMLElement[]): void;
}

interface UpdateEvents {
    "before-update": WrapperDetail;
    "after-update": WrapperDetail;
}
/** Tells listeners of each item that was there before a change, and whose key or number it changes. */
declare class Updates extends Feature<UpdateEvents> {
    #private;
    static isUsedIn(list: List): boolean;
    willRender(change: Change): void;
    didRender(): void;
}

/** Shows where a dragged item would land. On the drop, the item is put back and moved like any other. */
declare class Dragging extends Feature {
    #private;
    static values: Value<boolean, "sortable">[];
    static isUsedIn({ settings }: List): boolean;
    /** Ends any drag. The item is back in its place after a microtask. */
    letGo(): void;
    didRender({ isRescan, arrivals }: Change): void;
    stop(): void;
    /** Turbo may have cached the page half way through a drag. */
    willLoad(): void;
    cleanClone(elements: HTMLElement[]): void;
}

/** Makes each sort handle a named button that moves its item by keyboard, for as long as the list is sortable. */
declare class Handles extends Feature {
    #private;
    static values: Value<string, "sortHandle">[];
    static messages: (Message<"pickedUp"> | Message<"dropped"> | Message<"handle"> | Message<"handleHint">)[];
    static isUsedIn({ settings }: List): boolean;
    of(item: Item): HTMLElement[];
    start(): void;
    stop(): void;
    render(change: Change): void;
}

interface SortEvents {
    "before-sort": ItemDetail & {
        item: HTMLElement;
        oldIndex: number;
    };
    "after-sort": ItemDetail & {
        item: HTMLElement;
        oldIndex: number;
        newIndex: number;
    };
}
/** Moves one item, for the move controls, the keyboard, a drop and `moveItem`. */
declare class Moves extends Feature<SortEvents, "sort"> {
    #private;
    static actions: string[];
    static messages: Message<"moved">[];
    static isUsedIn({ scan }: List): boolean;
    /** Without a place, the item goes beside the one that has the index now. */
    move(item: Item, toIndex: number, place?: () => Place): boolean;
    moveBy(item: Item, places: number, control: HTMLElement | undefined): boolean;
    /** Runs a change of order, leaves frozen values in their places, and has the list use order from now on. */
    reorder(rearrange: (editor: ListEditor) => void): void;
    render({ isRescan }: Change): void;
}

/** Keeps each item's position field at its place on screen. */
declare class Positions extends Feature {
    #private;
    static values: (Value<string, "positionField"> | Value<number, "positionStart">)[];
    get fieldName(): string;
    /** Renumbers all in the next render, and has the list use order from then on. */
    useOrder(): void;
    /** Renumbers all in the next render, if the list uses order. */
    follow(): void;
    /** The items have the server's order and positions again. The next render is no reason to renumber them. */
    standDown(): void;
    renumber(): void;
    /** Whether the server passes over the item, as nobody has filled it in. */
    isIdle(item: Item): boolean;
    /** Whether the item's own fields are blank, or for a server that compares them, as they started. */
    isEmpty(item: Item): boolean;
    start(): void;
    render(change: Change): void;
    didReset(): void;
    cleanClone(elements: HTMLElement[]): void;
}

/** Orders the items by one of their fields. */
declare class Sort extends Feature<SortEvents, "sort"> {
    static actions: string[];
    static messages: Message<"sorted">[];
    static isUsedIn: typeof onlyWhenAsked;
    sort(params: ActionParams): void;
}

/** A child may bring another parent's key along, from a copy, from item data or from a template. This takes it out. */
declare class ParentKeys extends Feature {
    static isUsedIn({ convention }: List): boolean;
    render({ touched }: Change): void;
}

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
    didDispatch(name: string, { action }: {
        action?: string;
    }): void;
    didReset(): void;
    didLoad(): void;
    stop(): void;
}

/** Asks for keys that follow the screen, for servers that read a list by its indexes. */
declare class Reindex extends Feature implements Service<"keySequence"> {
    static values: (Value<boolean, "reindex"> | Value<number, "startIndex"> | Value<number, "indexStep">)[];
    static service: "keySequence";
    static isUsedIn({ settings }: List): boolean;
    get sequence(): Sequence | undefined;
}

/** Puts back the items, order, flags and values that loaded, at every depth. */
declare class Reset extends Feature<object, "reset"> {
    #private;
    static actions: string[];
    static messages: Message<"reset">[];
    reset(): void;
    start(): void;
    didLoad(): void;
    willMove(item: Item): void;
    /** For when the items stand where the server has put them, whatever moves came before. */
    forgetHomes(): void;
}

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
    willAct(params: Params): void;
    deleteRecord(item: Item, params: Params): Promise<Item | undefined> | undefined;
    /** Turbo may have cached the page during a request. */
    willLoad(): void;
    /** The address that deletes the original must not be the new item's. */
    cleanClone(elements: HTMLElement[]): void;
}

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
    static isUsedIn({ scan }: List): boolean;
    protected get isUsed(): boolean;
    protected follow(items: Item[]): void;
}

/** A step that may also have brought items back, moved them, and reached into nested lists. */
interface DeepStep extends Step {
    /** They were flagged before. */
    revived?: Item[];
    /** The earlier order, if items moved. */
    order?: Item[] | undefined;
    /** Each takes back a change of an item that is in no field. */
    reversals?: (() => void)[];
    /** What it did in nested lists, each of which was told of its own part. */
    inner?: [List, DeepStep][];
}

interface UndoEvents {
    "after-undo": WrapperDetail;
}
/** Takes back removals and bulk edits, the latest first. */
declare class Undo extends Feature<UndoEvents, "undo"> implements Service<"history"> {
    #private;
    static actions: string[];
    static messages: (Message<"restored"> | Message<"undone">)[];
    static service: "history";
    undo(): void;
    isLatest(step: DeepStep): boolean;
    didRemove(item: Item): void;
    record(step: DeepStep): void;
    keeps(item: Item): boolean;
    /** Leaves to undo only the removals of records, from the last on screen. */
    startAfresh(): void;
    didReset(): void;
    render(change: Change): void;
    didAct(): void;
}

/** Keeps two live items from sharing a value. */
declare class Unique extends ValueFollower {
    #private;
    static messages: Message<"repeated">[];
    static isUsedIn({ scan }: List): boolean;
    protected get isUsed(): boolean;
    render(change: Change): void;
    stop(): void;
    /** The item's unique fields whose value another item had first, each with the message that it shows. */
    repeatsIn(item: Item): {
        name: string;
        message: string;
    }[];
    protected follow(items: Item[]): void;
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
    isReordered(): boolean;
    /** The hidden inputs that loaded in the item with a value, and that a script has since taken out. */
    lostInputsOf(item: Item): Control[];
    start(): void;
    didLoad(): void;
    didRender({ isRescan, touched }: Change): void;
    keeps(item: Item): boolean;
}

/** An item that comes back by undo is scrolled as it was. */
declare class KeptScrolling extends Feature {
    #private;
    static isUsedIn: typeof onlyWhenAsked;
    willDetach(item: Item): void;
    didRender({ returned }: Change): void;
}

/**
 * Widgets start when an item enters the page, and again when it moves. Some overwrite their field as they start or stop.
 * This names the values that must outlive that.
 */
declare class KeptValues extends Feature implements Service<"valueKeeper"> {
    #private;
    static service: "valueKeeper";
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
    holdsId(element: Element): boolean;
    didWrite(control: Control): void;
    /** Tells a widget that we know. Any other is restarted, or hears an event. */
    show(control: Control): void;
    cleanClone(clones: HTMLElement[]): void;
}

declare const FEATURES: readonly [typeof NamePattern, typeof Reindex, typeof StimulusComponents, typeof HiddenTemplates, typeof FirstItemTemplate, typeof Keys, typeof SharedRadios, typeof Concealment, typeof Adding, typeof Removing, typeof Limits, typeof Buttons, typeof Tally, typeof Announcer, typeof Focus, typeof ItemDescriptions, typeof Morphs, typeof BrowserRestore, typeof Editables, typeof Positions, typeof ParentKeys, typeof Numbers, typeof Updates, typeof Moves, typeof Sort, typeof Handles, typeof Dragging, typeof Duplicate, typeof CopyDown, typeof Undo, typeof Filling, typeof Prefill, typeof Baseline, typeof Reset, typeof KeepEdits, typeof Updating, typeof Clear, typeof Paste, typeof Unique, typeof Summaries, typeof Folding, typeof Animation, typeof ServerDelete, typeof Widgets, typeof KeptValues, typeof KeptScrolling, typeof Diagnostics, typeof DebugLog];
/** The controller's values. */
interface NestedFormOptions extends Partial<OptionsOf<typeof FEATURES>> {
}
interface NestedFormDetails extends DetailsOf<typeof FEATURES> {
}
type MessageName = MessageNameOf<typeof FEATURES>;
interface NestedFormController extends ValueProperties<OptionsOf<typeof FEATURES>> {
}
/** Adds, removes, duplicates and reorders groups of fields in a form, to any depth. */
declare class NestedFormController extends BaseController {
    static readonly [BUILD]: Build;
    static targets: string[];
    static values: typeof Controller.values;
    undo(event: Event): void;
    duplicate(event: Event): void;
    moveUp(event: Event): void;
    moveDown(event: Event): void;
    sort(event: Event): void;
    copyDown(event: Event): void;
    reset(event: Event): void;
    clear(event: Event): void;
    paste(event: Event): void;
    expandAll(event: Event): void;
    collapseAll(event: Event): void;
    /** Writes only the keys given. Returns whether it did. */
    updateItem(itemOrIndex: Element | number, data: object): boolean;
    /** Makes the list show this array of item data. Returns false, with nothing changed, if that would pass a limit. */
    setItems(data: object): boolean;
    /** Returns the copy, or null when it was refused. */
    duplicateItem(itemOrIndex: Element | number): HTMLElement | null;
    /** Returns whether the item moved. */
    moveItem(itemOrIndex: Element | number, toIndex: number): boolean;
    updatePositions(): void;
    /** Whether the list would post something other than what loaded. */
    get isDirty(): boolean;
    toJSON(): ItemData[];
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

export { BaseController as B, CORE_FEATURES as C, BUILD as a, Build as b, NestedFormController as g };
export type { AddItemOptions as A, ItemData as I, MessageNameOf as M, NestedFormDetails as N, OptionsOf as O, ValueProperties as V, NestedFormEvent as c, NestedFormEventMap as d, NestedFormEventName as e, MessageName as f, NestedFormOptions as h };
