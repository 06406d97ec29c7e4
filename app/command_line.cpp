// The only file that includes CLI11.

#include "app/command_line.h"

#include "plant/text.h"

#include <QFileInfo>

#include <CLI/CLI.hpp>

namespace millplan {

void Arguments::text(const char* name, const char* placeholder, QString& target, const QString& help, Need need) {
    app_.add_option_function<std::string>(
            name, [&target](const std::string& given) { target = QString::fromStdString(given); }, help.toStdString())
        ->type_name(placeholder)
        ->required(need == Required);
}

void Arguments::number(const char* name, const char* placeholder, std::optional<double>& target, const QString& help) {
    // Not CLI11's conversion, which follows the C library's locale and would misread "0.5" in Polish.
    const auto read = [&target, name](const std::string& given) {
        bool isNumber = false;
        target = QString::fromStdString(given).toDouble(&isNumber);
        if (!isNumber || !std::isfinite(*target)) {
            const QString message = Text::tr("\"%1\" is not a number. Write it like 2.5.").arg(given.c_str());
            throw CLI::ValidationError(name, message.toStdString());
        }
    };
    app_.add_option_function<std::string>(name, read, help.toStdString())->type_name(placeholder);
}

void Arguments::integer(const char* name, const char* placeholder, std::optional<qint64>& target, const QString& help) {
    const auto read = [&target, name](const std::string& given) {
        bool isNumber = false;
        target = QString::fromStdString(given).toLongLong(&isNumber);
        if (!isNumber) {
            throw CLI::ValidationError(name,
                                       Text::tr("\"%1\" is not a whole number.").arg(given.c_str()).toStdString());
        }
    };
    app_.add_option_function<std::string>(name, read, help.toStdString())->type_name(placeholder);
}

void Arguments::flag(const char* name, bool& target, const QString& help) {
    app_.add_flag_callback(
        name, [&target] { target = true; }, help.toStdString());
}

Invocation parseCommandLine(int argc, char** argv, const std::vector<std::unique_ptr<Command>>& commands) {
    Invocation invocation;
    CLI::App app(Text::tr("Millplan schedules production against the electricity tariff.\n"
                          "With a project file or nothing it opens the window; the commands need no display.")
                     .toStdString(),
                 "millplan");
    app.set_help_flag("-h,--help", Text::tr("Print this help").toStdString());
    app.set_version_flag("--version", "millplan " MILLPLAN_VERSION, Text::tr("Print the version").toStdString());
    app.footer(Text::tr("Exit status: 0 a valid plan, 1 violations found, 2 bad input or usage, 3 no valid plan.")
                   .toStdString());
    app.require_subcommand(0, 1);
    Arguments own(app);
    own.text("PROJECT", "", invocation.file, Text::tr("A project to open in the window"));
    own.text("--example", "NAME", invocation.example, Text::tr("Open the window on an example, and plan it"));
    QStringList names;
    for (const std::unique_ptr<Command>& command : commands) {
        CLI::App* subcommand = app.add_subcommand(command->name(), command->summary().toStdString());
        subcommand->callback([&invocation, &command] { invocation.command = command.get(); });
        Arguments arguments(*subcommand);
        command->declare(arguments);
        names << command->name();
    }

    const bool json = std::any_of(argv, argv + argc, [](const char* word) { return qstrcmp(word, "--json") == 0; });
    if (const QString first = argc > 1 ? argv[1] : ""; !first.isEmpty() && !first.startsWith(u'-') &&
                                                       !first.contains(u'.') && !names.contains(first) &&
                                                       !QFileInfo::exists(first)) {
        const QString message =
            Text::tr("This is neither a file nor a command. The commands are: %1.").arg(names.join(", "));
        return {refuse(first, message, json)};
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& done) {
        return {app.exit(done)};
    } catch (const CLI::ParseError& error) {
        const QString called = app.get_subcommands().empty()
                                   ? "millplan"
                                   : "millplan " + QString::fromStdString(app.get_subcommands().front()->get_name());
        return {refuse(called, Text::tr("%1\nRun \"%2 --help\" for the options.").arg(error.what(), called), json)};
    }
    return invocation;
}

} // namespace millplan
