import { Controller, Application } from '@hotwired/stimulus';

type WatchedApplication = Application & {
    [key: symbol]: MutationObserver;
};
/**
 * Has the real controller registered in its place when the first list appears.
 *
 * Stimulus tells a class its identifier and application only if `shouldLoad` is true. So this one is loaded, and takes
 * itself out again before an outlet can find it.
 */
declare class LazyNestedFormController extends Controller {
    static afterLoad(identifier: string, application: WatchedApplication): void;
    initialize(): void;
    connect(): void;
}

export { LazyNestedFormController as default };
