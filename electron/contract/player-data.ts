// What every game stores, and the requests that change it. The main process and a browser differ only in the medium.
import { ACHIEVEMENTS, type AchievementsDocument } from './achievements.ts';
import type { Channels, Launch } from './channels.ts';
import type { Handlers } from './dispatch.ts';
import { PROFILE, PROGRESS, SETTINGS, WINDOW } from './documents.ts';
import type {
  Format,
  ProfileDocument,
  ProgressDocument,
  SettingsDocument,
  WindowDocument,
} from './documents.ts';
import type { Medium } from './medium.ts';
import { readSnapshotMessage, RESUME } from './recording.ts';
import { ResumeFile } from './resume-file.ts';
import { StoredFile, type Notifier } from './stored-file.ts';

type DataChannels = Pick<
  Channels,
  Exclude<Extract<keyof Channels, `${string}:save` | `resume:${string}`>, 'report:save'>
>;
type StoredAtLaunch = Pick<
  Launch,
  'settings' | 'video' | 'progress' | 'profile' | 'achievements' | 'resume' | 'resumeSavedAt'
>;

export class PlayerData {
  readonly settings: StoredFile<SettingsDocument>;
  readonly window: StoredFile<WindowDocument>;
  readonly progress: StoredFile<ProgressDocument>;
  readonly profile: StoredFile<ProfileDocument | undefined>;
  readonly achievements: StoredFile<AchievementsDocument>;
  readonly resume: ResumeFile;
  readonly #files: Pick<StoredFile<unknown>, 'flush' | 'whenReadable'>[] = [];

  /** `medium` has the player's files, which a store may sync. The window's place belongs to the `machine`. */
  constructor(
    readonly medium: Medium,
    readonly notifier: Notifier,
    machine: Medium = medium,
  ) {
    this.settings = this.open(SETTINGS);
    this.window = this.open(WINDOW, machine);
    this.progress = this.open(PROGRESS);
    this.profile = this.open<ProfileDocument | undefined>(PROFILE, medium, undefined);
    this.achievements = this.open(ACHIEVEMENTS);
    this.resume = new ResumeFile(medium, notifier);
    this.#files.push(this.resume.file);
  }

  /** Opens a further file, which `flush` then covers too. */
  open<T extends object | undefined>(
    format: Format<NonNullable<T>>,
    medium: Medium = this.medium,
    ...given: [initial: T] | []
  ): StoredFile<T> {
    const [initial] = given.length === 1 ? given : [format.schema.parse({})];
    const file = new StoredFile<T>({ medium, format, initial, notifier: this.notifier });
    this.#files.push(file);
    return file;
  }

  /** For a page that is starting. */
  async checkOut(): Promise<StoredAtLaunch> {
    await Promise.all(this.#files.map((file) => file.whenReadable()));
    return {
      settings: this.settings.checkOut(),
      video: this.window.checkOut().video ?? {},
      progress: this.progress.checkOut(),
      profile: this.profile.checkOut(),
      achievements: this.achievements.checkOut(),
      resume: this.resume.file.checkOut(),
      resumeSavedAt: this.medium.modifiedAt(RESUME.file),
    };
  }

  flush(): Promise<unknown> {
    return Promise.all(this.#files.map((file) => file.flush()));
  }

  get handlers(): Handlers<DataChannels> {
    const { settings, window, progress, profile, achievements, resume } = this;
    const saveNow = <T>(file: StoredFile<T>, value: T): void => {
      file.save(value);
      void file.flush();
    };
    return {
      'settings:save': (value) => settings.save(value),
      'video:save': (video) => window.update({ video }),
      'progress:save': (value) => saveNow(progress, value),
      'profile:save': (value) => saveNow<ProfileDocument | undefined>(profile, value),
      'achievements:save': (value) => saveNow(achievements, value),
      'resume:replace': (recording) => resume.replace(recording ?? undefined),
      'resume:snapshot': (message) => resume.replace(readSnapshotMessage(message)),
      'resume:append': (part) => resume.append(part),
      'resume:keep': (reason) => resume.keepAside(reason),
      'resume:confirm': async () => void (await resume.file.confirm()),
    };
  }
}
