import { Controller, Application } from '@hotwired/stimulus';

/** Registers the real controller in its own place when the first list appears. */
declare class LazyNestedFormController extends Controller {
    static afterLoad(identifier: string, application: Application): void;
    initialize(): void;
    connect(): void;
}

export { LazyNestedFormController as default };
