// The grammar of the command line. Each command is loaded only when it runs.
import type { Level } from "@everycase/core";
import { Command, CommanderError, Option } from "commander";
import { EXIT, type ExitCode } from "./exit-code.ts";
import { describeFailure } from "./failure.ts";
import { type LevelFlag, openSession } from "./project-flags.ts";
import { handleOutputErrors } from "./terminal.ts";
import { version } from "./version.ts";

const LEVELS: Record<Level, string> = {
  deny: "make a rule's findings errors",
  warn: "make a rule's findings warnings",
  allow: "turn a rule off; of several flags for one rule, the last wins",
};

export async function run(args: readonly string[]): Promise<void> {
  handleOutputErrors();
  try {
    await createProgram((code) => (process.exitCode = code)).parseAsync(args, { from: "user" });
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (!(error instanceof CommanderError)) process.stderr.write(describeFailure(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.failed;
  }
}

function createProgram(finish: (code: ExitCode) => void): Command {
  const program = new Command("everycase")
    .description("Exhaustiveness checks that TypeScript lacks.")
    .version(version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help of a command")
    .showHelpAfterError("  help: --help shows the usage")
    .addHelpText("after", "\nExit status: 0 if nothing is denied, 1 if something is, 2 for wrong usage or a failure.")
    .exitOverride();

  withProjectFlags(program.command("check"))
    .description("report the findings in a project")
    .argument("[paths...]", "files or folders (default: the files of the tsconfig)")
    .addOption(formatOption("pretty", "json", "github", "sarif"))
    .option("--fix", "add the missing entries, arms and cases, then report what remains")
    .option("-w, --watch", "check again after each change")
    .action(async (paths, flags) => {
      const session = openSession(flags, { isSingleRun: !flags.fix && !flags.watch });
      finish(await (await import("./commands/check.ts")).check(session, paths, flags));
    });

  withProjectFlags(program.command("build"))
    .description("compile a project and its references as tsc would, with the macros expanded")
    .option("-w, --watch", "build again after each change")
    .showHelpAfterError(
      "  help: files and compiler options come from the tsconfig, which -p names; --help shows the usage",
    )
    .addHelpText("after", "\nIt also exits with 1 after a type error.")
    .action(async (flags) => finish(await (await import("./commands/build.ts")).build(flags)));

  withProjectFlags(program.command("expand"))
    .description("print a file with its macros expanded")
    .argument("<file>", "a TypeScript file")
    .action(async (file, flags) => {
      const session = openSession(flags, { isSingleRun: true });
      finish((await import("./commands/expand.ts")).expand(session, file));
    });

  program
    .command("explain")
    .description("explain a rule, or list them all")
    .argument("[code]", "a rule's code, such as missing-variant")
    .action(async (code) => finish((await import("./commands/explain.ts")).explain(code)));

  program
    .command("semver")
    .description("say which release the changes to exported types call for")
    .argument("<old>", "a folder with the published version of a package")
    .argument("<new>", "a folder with the next version, built")
    .addOption(formatOption("pretty", "json"))
    .addHelpText("after", "\nIt exits with 1 if the two `version` fields show too small a step.")
    .action(async (old, next, flags) => finish(await (await import("./commands/semver.ts")).semver(old, next, flags)));

  return program;
}

function formatOption(...formats: [string, ...string[]]): Option {
  return new Option("--format <format>", "how to print the result").choices(formats).default(formats[0]);
}

function withProjectFlags(command: Command): Command {
  // One list for the three flags keeps their order.
  const levels: LevelFlag[] = [];
  command.setOptionValue("levels", levels).option("-p, --project <tsconfig>", "the tsconfig to use, or its folder");
  command.option("--no-cache", "neither read nor write results in node_modules/.cache/everycase");
  for (const level of Object.keys(LEVELS) as Level[]) {
    command.option(`--${level} <code>`, LEVELS[level], (code) => levels.push({ level, code }));
  }
  return command;
}
