<script lang="ts">
  import {
    DEFAULT_OPTIONS,
    LANGUAGES,
    type Language,
    type RoomOptions,
  } from '../../../room/options.ts';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Choice from '../../ui/Choice.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import Select from '../parts/Select.svelte';
  import SwitchRow from '../parts/SwitchRow.svelte';
  import { saveOptions } from './requests.ts';

  // Each name is in its own language, so that a user can undo a wrong choice.
  const OWN_NAMES: Record<Language, string> = {
    en: 'English',
    de: 'Deutsch',
    fr: 'Français',
    es: 'Español',
  };
  const THEMES = ['dark', 'light', 'auto'] as const;
  const LIMITS = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
  const MINUTES = [1, 2, 5, 10, 15, 30, 60, 120];
  const DEFAULT_MINUTES = 10;

  const panel = usePanel();
  const failure = (): string => s.common.notChanged;
  // A running command ignores a second run, so each option has its own command.
  const commands = new Map(
    Object.keys(DEFAULT_OPTIONS).map((name) => [name, useCommand(saveOptions, { failure })]),
  );
  const { options, scenes } = $derived(panel.room);
  const disabled = $derived(panel.health === 'down');

  function set(change: Partial<RoomOptions>): void {
    const [name = ''] = Object.keys(change);
    commands.get(name)?.run(change);
  }

  function switchReset(on: boolean): void {
    const [first] = scenes;
    set({ reset: on && first ? { sceneId: first.id, minutes: DEFAULT_MINUTES } : null });
  }

  /** A script may have set a value between the usual ones. */
  function including(usual: number[], value: number): number[] {
    return usual.includes(value) ? usual : [...usual, value].sort((a, b) => a - b);
  }
</script>

<Group title={s.options.look}>
  <Row name={s.options.theme}>
    <Choice
      label={s.options.theme}
      options={THEMES.map((theme) => [theme, s.options.themes[theme]] as const)}
      value={options.theme}
      {disabled}
      onchange={(theme) => set({ theme })}
    />
  </Row>
  <Row name={s.options.language}>
    <Select
      label={s.options.language}
      options={[
        ['auto', s.options.tabletLanguage] as const,
        ...LANGUAGES.map((language) => [language, OWN_NAMES[language]] as const),
      ]}
      value={options.language}
      {disabled}
      onchange={(language) => set({ language })}
    />
  </Row>
</Group>

<Group title={s.options.privacy}>
  <SwitchRow
    label={s.options.mask}
    hint={s.options.maskHint}
    checked={options.maskMeetings}
    {disabled}
    onchange={(maskMeetings) => set({ maskMeetings })}
  />
  <SwitchRow
    label={s.options.recent}
    hint={s.options.recentHint}
    checked={options.recentCalls}
    {disabled}
    onchange={(recentCalls) => set({ recentCalls })}
  />
</Group>

<Group title={s.options.sound}>
  <Row name={s.options.limit} hint={s.options.limitHint}>
    <Select
      label={s.options.limit}
      options={including(LIMITS, options.volumeLimit).map(
        (limit) => [limit, limit === 100 ? s.options.noLimit : String(limit)] as const,
      )}
      value={options.volumeLimit}
      {disabled}
      onchange={(volumeLimit) => set({ volumeLimit })}
    />
  </Row>
</Group>

<Group title={s.options.reset}>
  <SwitchRow
    label={s.options.resetOn}
    hint={scenes.length > 0 ? s.options.resetHint : s.options.needsScene}
    checked={options.reset !== null}
    disabled={disabled || (scenes.length === 0 && !options.reset)}
    onchange={switchReset}
  />
  {#if options.reset}
    {@const reset = options.reset}
    <Row name={s.options.scene}>
      <Select
        label={s.options.scene}
        options={scenes.map(({ id, name }) => [id, name] as const)}
        value={reset.sceneId}
        {disabled}
        onchange={(sceneId) => set({ reset: { ...reset, sceneId } })}
      />
    </Row>
    <Row name={s.options.after}>
      <Select
        label={s.options.after}
        options={including(MINUTES, reset.minutes).map(
          (minutes) => [minutes, s.options.minutes(minutes)] as const,
        )}
        value={reset.minutes}
        {disabled}
        onchange={(minutes) => set({ reset: { ...reset, minutes } })}
      />
    </Row>
  {/if}
</Group>
