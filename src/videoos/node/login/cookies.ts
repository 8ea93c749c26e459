const SESSION = 'session_id';
const XSRF = 'XSRF-TOKEN';
const RETIRED_TOKENS_KEPT = 8;

/** One session's cookies. Values go back exactly as they came: the id can hold `+` and `/`. */
export class Cookies {
  private readonly values = new Map<string, string>();
  private retiredTokens: string[] = [];

  get sessionId(): string | undefined {
    return this.values.get(SESSION);
  }

  set sessionId(id: string) {
    this.values.set(SESSION, id);
  }

  get token(): string | undefined {
    return this.values.get(XSRF);
  }

  /** Takes in a reply's `Set-Cookie` headers. */
  absorb(setCookie: string | string[] = []): void {
    for (const header of [setCookie].flat()) {
      const [, name, value] = /^\s*([^=;\s]+)=([^;]+)/.exec(header) ?? [];
      if (!name || !value) continue;
      if (name === XSRF && value !== this.token) {
        // Replies on parallel connections overtake each other, and a late one echoes an old token.
        if (this.retiredTokens.includes(value)) continue;
        if (this.token) {
          this.retiredTokens = [this.token, ...this.retiredTokens].slice(0, RETIRED_TOKENS_KEPT);
        }
      }
      this.values.set(name, value);
    }
  }

  headers(): Record<string, string> {
    const cookie = [...this.values].map(([name, value]) => `${name}=${value}`).join('; ');
    return { ...(cookie && { cookie }), ...(this.token && { 'x-xsrf-token': this.token }) };
  }
}
