import { CommandError } from '../errors';

/** Names something that only some hosts provide, such as running programs. */
export class Service<T> {
  /** Only carries the type. */
  declare readonly provided: T;

  /** @param whenMissing What to tell a user whose host lacks it. */
  constructor(readonly whenMissing: string) {}
}

export class Services {
  private readonly provided = new Map<Service<unknown>, unknown>();

  provide<T>(service: Service<T>, implementation: T): void {
    this.provided.set(service, implementation);
  }

  find<T>(service: Service<T>): T | undefined {
    return this.provided.get(service) as T | undefined;
  }

  get<T>(service: Service<T>): T {
    const found = this.find(service);
    if (found === undefined) throw new CommandError(service.whenMissing);
    return found;
  }
}
