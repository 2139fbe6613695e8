// What the samples in the docs may use without defining it: stand-ins for the reader's own code.

interface User {
  name: string;
}

interface Connection extends AsyncIterable<string> {
  send(text: string): Promise<void>;
  close(): Promise<void>;
}

declare function fetchUser(id: string, signal?: AbortSignal): Promise<User>;
declare function fetchUsers(ids: string[], signal?: AbortSignal): Promise<Map<string, User>>;
declare function openConnection(signal?: AbortSignal): Promise<Connection>;
declare function handle(message: unknown): Promise<void>;
declare function ping(): Promise<void>;
declare function render(request: unknown): Promise<string>;
