<script lang="ts" generics="Value">
  /** A radio group, drawn as a row of buttons. */
  interface Props {
    label: string;
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    disabled?: boolean;
    /** The marked choice can be sent again, for a `value` that may be out of date. */
    repeatable?: boolean;
    onchange(value: Value): void;
  }

  const { label, options, value, disabled, repeatable, onchange }: Props = $props();
  const name = $props.id();

  /** The mark follows `value` alone, so a choice that is refused does not look taken. */
  function choose(input: HTMLInputElement, option: Value): void {
    onchange(option);
    const inputs = input.closest('div')?.querySelectorAll('input') ?? [];
    for (const [at, one] of [...inputs].entries()) one.checked = options[at]?.[0] === value;
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as [option, text] (option)}
    <label>
      <input
        type="radio"
        {name}
        {disabled}
        checked={option === value}
        onclick={() => repeatable && option === value && onchange(option)}
        onchange={(event) => choose(event.currentTarget, option)}
      />
      <span class="row"><span class="one-line">{text}</span></span>
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    border-radius: var(--round);
    background: var(--raised);
  }

  label {
    position: relative;
    flex: 1 1 auto;
    min-width: var(--target);
    max-width: 100%;
  }

  input,
  input:disabled {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  .row {
    justify-content: center;
    height: var(--target);
    padding: 0 var(--choice-pad, var(--unit));
    border-radius: var(--round);
    color: var(--dim);
    font-size: var(--label);
    font-weight: 600;
  }

  :checked + .row {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 0.125rem var(--accent);
    color: var(--text);
  }

  label:is(:active, :global([data-pressed])) :enabled + .row {
    background: var(--pressed);
  }

  :focus-visible + .row {
    outline: 0.1875rem solid var(--text);
  }

  :disabled + .row {
    opacity: 0.45;
  }
</style>
