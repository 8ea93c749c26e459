export const ROOM_PIN = '0123';

/** What is being shared, and the session whose content can be saved. */
export class Collaboration {
  state: 'ACTIVE' | 'INACTIVE' = 'INACTIVE';
  saving = true;
  content: { sourceType: string; start: number } | null = null;
  /** The context ids of this session's saves. */
  readonly saves = new Set<string>();

  get canSave(): boolean {
    return this.state === 'ACTIVE' && this.saving;
  }

  end(): void {
    this.state = 'INACTIVE';
    this.content = null;
    this.saves.clear();
  }
}
