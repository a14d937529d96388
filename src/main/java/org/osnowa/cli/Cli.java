package org.osnowa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.osnowa.command.AdjustTool;
import org.osnowa.core.DataException;
import org.osnowa.core.Failures;
import org.osnowa.core.Home;
import org.osnowa.core.Job;
import org.osnowa.core.Language;
import org.osnowa.core.Message;
import org.osnowa.core.Plugins;
import org.osnowa.core.UsageException;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.Sample;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.report.AccountTables;
import org.osnowa.report.JsonOutput;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;
import org.osnowa.tool.ToolResult;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Parses the command line, runs a tool or opens the window, and turns failures into a message and an exit status. */
public final class Cli {
    private static final int DATA_AT_FAULT = 1;
    private static final int WRONG_USAGE = 2;
    private static final int CANCELLED = 130;
    private static final String DEMO = "demo";
    private static final String CALC = "calc";
    private static final Parameter<Path> DEMO_OUTPUT = AdjustTool.OUTPUT.withDefault("osnowa-demo.gpkg");

    private final PrintStream out;
    private final PrintStream err;
    private final WindowOpener window;
    private final boolean onTerminal;
    private int progressWidth;
    private boolean languageGiven;

    /** Progress is shown only on a terminal. */
    public Cli(PrintStream out, PrintStream err, WindowOpener window, boolean onTerminal) {
        this.out = out;
        this.err = err;
        this.window = window;
        this.onTerminal = onTerminal;
    }

    /** Returns the exit status. */
    public int run(String... words) {
        Optional<Language> language = LanguageOption.among(List.of(words));
        language.orElse(Language.ENGLISH).use();
        languageGiven = language.isPresent();
        if (namesOnlyFiles(List.of(words))) {
            return status(
                    "osnowa",
                    () -> openWindow(Arguments.NONE
                            .with(InputOptions.FILES, List.of(words))
                            .all(InputOptions.FILES)));
        }
        return PlainCall.of(List.of(words))
                .map(call -> status(
                        "osnowa " + call.tool().name(), () -> runTool(call.tool(), call.arguments(), call.json())))
                .orElseGet(() -> parseAndRun(words));
    }

    /** Such a line opens the window, which then need not wait for picocli and all the commands. */
    public static boolean namesOnlyFiles(List<String> words) {
        return words.stream().allMatch(word -> word.matches("(?!-).*[./\\\\].*")) && !Plugins.exist();
    }

    private int parseAndRun(String[] words) {
        String line = String.join(" ", words) + " ";
        CommandLine commands = commands(line);
        Plugins.problems().forEach(problem -> say(tr("warning: {0}", problem)));
        String command = words.length > 0 && commands.getSubcommands().containsKey(words[0])
                ? "osnowa "
                        + Tool.all().stream()
                                .map(Tool::name)
                                .filter(name -> line.startsWith(name + " "))
                                .findFirst()
                                .orElse(words[0])
                : "osnowa";
        return status(command, () -> {
            try {
                ParseResult parsed = commands.parseArgs(words);
                if (!CommandLine.printHelpIfRequested(parsed)) {
                    dispatch(parsed);
                }
            } catch (CommandLine.ParameterException problem) {
                throw new UsageException(Message.plain(complaint(problem)), problem);
            }
        });
    }

    private int status(String command, Runnable work) {
        try {
            work.run();
            return 0;
        } catch (UsageException problem) {
            say(tr("error: {0}", problem.getMessage()));
            say(tr("See '{0} --help'.", command));
            return WRONG_USAGE;
        } catch (CancellationException cancelled) {
            return CANCELLED;
        } catch (RuntimeException | OutOfMemoryError problem) {
            say(tr("error: {0}", Failures.text(problem)));
            if (Boolean.getBoolean("osnowa.trace")) {
                problem.printStackTrace(err);
            }
            return DATA_AT_FAULT;
        }
    }

    /** The parser's own words are English, so its usual complaints get ours. */
    private static String complaint(RuntimeException problem) {
        if (problem instanceof CommandLine.UnmatchedArgumentException unknown) {
            return unknown.isUnknownOption()
                    ? tr("Unknown option: '{0}'", unknown.getUnmatched().get(0))
                    : tr("Unexpected argument: '{0}'", unknown.getUnmatched().get(0));
        }
        if (problem instanceof CommandLine.MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return tr("The option {0} needs a value", option.longestName());
        }
        if (problem instanceof CommandLine.OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec option) {
            return tr("{0} is given twice", option.longestName());
        }
        return String.valueOf(problem.getMessage());
    }

    /** A line that names a tool needs no other, which saves a tenth of a small job's time. */
    private CommandLine commands(String line) {
        CommandSpec root = ToolCommand.described(
                CommandSpec.create().name("osnowa").version("Osnowa " + Home.version()),
                tr("Adjusts control networks. Without a command, opens the window."),
                DEMO);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description(tr("Shows the version."))
                .build());
        ToolCommand.add(InputOptions.FILES, root);
        CommandSpec demo = ToolCommand.described(
                CommandSpec.create(),
                tr("Adjusts a small synthetic network, writes the results and shows them."),
                "demo -o village.gpkg");
        ToolCommand.add(DEMO_OUTPUT, demo);
        root.addSubcommand(DEMO, demo);
        CommandSpec calc = ToolCommand.described(
                CommandSpec.create(),
                tr("Single calculations; each has its own --help."),
                "calc zone --at 6593897.30,5785575.13 --to-zone 7");
        List<Tool> named = Tool.all().stream()
                .filter(tool -> line.startsWith(tool.name() + " "))
                .toList();
        for (Tool tool : named.isEmpty() ? Tool.all() : named) {
            boolean grouped = tool.name().startsWith(CALC + " ");
            (grouped ? calc : root)
                    .addSubcommand(tool.name().substring(grouped ? CALC.length() + 1 : 0), ToolCommand.of(tool));
        }
        root.addSubcommand(CALC, calc);
        LanguageOption.addTo(root);
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setSeparator("=")
                .setOut(new PrintWriter(out, true, UTF_8));
    }

    private void dispatch(ParseResult parsed) {
        ParseResult first = parsed.subcommand();
        ParseResult command = first != null && first.hasSubcommand() ? first.subcommand() : first;
        if (command != null && command.commandSpec().name().equals(CALC)) {
            throw new UsageException(message(
                    "calc needs the name of a calculation: {0}",
                    String.join(", ", command.commandSpec().subcommands().keySet())));
        }
        if (command == null) {
            openWindow(
                    ToolCommand.arguments(List.of(InputOptions.FILES), parsed).all(InputOptions.FILES));
        } else if (command.commandSpec().userObject() instanceof Tool tool) {
            runTool(
                    tool,
                    ToolCommand.arguments(tool.parameters(), command),
                    command.matchedOptionValue(ToolCommand.JSON, ""));
        } else {
            Path output = ToolCommand.arguments(List.of(DEMO_OUTPUT), command).get(DEMO_OUTPUT);
            runTool(
                    new AdjustTool(),
                    Arguments.NONE
                            .with(InputOptions.FILES, Sample.VILLAGE.folder().toString())
                            .with(AdjustTool.OUTPUT, output.toString()),
                    "");
            if (!window.open(List.of(output), languageGiven)) {
                out.println(
                        tr("There is no display for the window. For a map, run: osnowa render {0} -o map.png", output));
            }
        }
    }

    private void openWindow(List<Path> files) {
        if (!files.isEmpty()
                && !Files.exists(files.get(0))
                && FileNames.extension(files.get(0)).isEmpty()) {
            throw new UsageException(message("'{0}' is neither a command nor a file", files.get(0)));
        }
        if (!window.open(files, languageGiven)) {
            throw new UsageException(
                    message("there is no display for the window; give a command, such as adjust or render"));
        }
    }

    private void runTool(Tool tool, Arguments arguments, String json) {
        arguments.check(tool.parameters());
        Job job = new Job(this::showProgress, warning -> say(tr("warning: {0}", warning)));
        Interruption interruption = new Interruption(job);
        try {
            runTool(tool, arguments, json, job);
        } catch (CancellationException cancelled) {
            // Said here, because the program ends as soon as the interruption is closed.
            say(tr("Cancelled; no file was changed."));
            throw cancelled;
        } finally {
            interruption.close();
        }
    }

    private void runTool(Tool tool, Arguments arguments, String json, Job job) {
        try (PendingFiles files = new PendingFiles()) {
            GuardedTool.declareFiles(tool, arguments, files, job);
            ToolResult result = tool.run(arguments, files, job);
            files.prepare(job);
            Values values =
                    AccountTables.addedTo(result.values(), job.account()).texts("warnings", job.warnings());
            if (!json.isEmpty() && !json.equals("-")) {
                job.stage(tr("Writing {0}", json));
                files.guard().addNamed(List.of(Path.of(json)));
                files.write(Path.of(json), temporary -> {
                    try (OutputStream file = Files.newOutputStream(temporary)) {
                        JsonOutput.write(values, file, job);
                    }
                });
            }
            job.stopIfCancelled();
            files.commit();
            showProgress("");
            if (json.equals("-")) {
                JsonOutput.write(values, out, Job.unwatched());
            } else {
                out.print(result.report() + AccountTables.asText(job.account()));
            }
            // A summary may be cut short by a pager; JSON that is cut short is an error.
            if (json.equals("-") && out.checkError()) {
                throw new IOException(tr("it is closed or full"));
            }
        } catch (IOException problem) {
            throw new DataException(message("Standard output cannot be written: {0}", problem.getMessage()), problem);
        }
    }

    private void showProgress(String stage) {
        if (onTerminal) {
            err.print("\r" + " ".repeat(progressWidth) + "\r" + stage);
            progressWidth = stage.length();
        }
    }

    private void say(String message) {
        showProgress("");
        err.println(message);
    }
}
