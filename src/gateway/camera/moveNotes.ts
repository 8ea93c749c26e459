import type { Logger } from 'pino';
import type { MovesData } from '../storage/formats.ts';
import type { StoredFile } from '../storage/storedFile.ts';
import { waitBriefly } from '../storage/waitBriefly.ts';
import type { OpenMove } from './stopAll.ts';

/**
 * Keeps each camera's last move on disk, so that after a kill its stop comes first. That only saves
 * time: every camera is stopped anyway, and no move waits for its note.
 */
export class MoveNotes {
  private moves: MovesData['moves'] = {};
  private unsaved = false;

  constructor(
    private readonly file: StoredFile<MovesData>,
    private readonly log: Logger,
  ) {}

  /** What a gateway that did not close has left. */
  read(): OpenMove[] {
    this.moves = this.file.value.moves;
    return Object.entries(this.moves).map(([target, direction]) => ({ target, direction }));
  }

  add({ target, direction }: OpenMove): void {
    if (this.moves[target] === direction) return;
    this.moves = { ...this.moves, [target]: direction };
    if (!this.unsaved) void this.save();
  }

  async clear(): Promise<void> {
    if (Object.keys(this.moves).length === 0) return;
    this.moves = {};
    await waitBriefly(this.save());
  }

  /** Saves what holds once the disk is ready, so a stalled disk collects no backlog. */
  private async save(): Promise<void> {
    this.unsaved = true;
    const take = (): MovesData => {
      this.unsaved = false;
      return { moves: this.moves };
    };
    await this.file.update(take).catch((error: Error) => {
      this.unsaved = false;
      this.log.warn(error.message);
    });
  }
}
