import { type Command, InvalidArgumentError } from 'commander';

export interface ModelFlags {
  set?: Record<string, string>;
  model?: string;
}

export function addAssignment(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write NAME=VALUE.');
  return { ...earlier, [text.slice(0, equals).trim()]: text.slice(equals + 1) };
}

/** Adds the flags of every command that loads a model. */
export function withModelFlags(command: Command): Command {
  return command
    .option(
      '--set <NAME=VALUE>',
      "change a param, an input's file, or one setting (OUTPUT.SETTING); repeatable",
      addAssignment,
    )
    .option('--model <FILE>', "a model file in the report's folder (default: model.yaml)");
}
