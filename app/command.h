#pragma once

// What the commands share. Each command is one file with one `make...Command` function, listed in commands.cpp.

#include "solving/interface.h"

namespace CLI {
class App;
class Option;
} // namespace CLI

namespace millplan {

enum ExitStatus { ExitValid = 0, ExitViolations = 1, ExitBadInput = 2, ExitNoPlan = 3 };

/// A subcommand's arguments. A thin face over CLI11, whose header is slow to compile.
class Arguments {
public:
    explicit Arguments(CLI::App& app) : app_(app) {}

    enum Need { Optional, Required };
    /// `name` is "FILE" for a positional argument, or "-o,--output". The target must outlive parsing.
    void text(const char* name, const char* placeholder, QString& target, const QString& help, Need need = Optional);
    void number(const char* name, const char* placeholder, std::optional<double>& target, const QString& help);
    void integer(const char* name, const char* placeholder, std::optional<qint64>& target, const QString& help);
    void flag(const char* name, bool& target, const QString& help);

private:
    CLI::App& app_;
};

class Command {
public:
    virtual ~Command() = default;
    virtual const char* name() const = 0;
    virtual QString summary() const = 0;
    virtual void declare(Arguments& arguments) = 0;
    /// Whether it paints: it then runs under a QApplication that needs no display.
    virtual bool needsWidgets() const { return false; }
    virtual ExitStatus run() = 0;
};

/// A line on standard output or standard error.
void printOut(const QString& line);
void printError(const QString& line);
void printJson(const Value& value);

/// Prints each fault on standard error as "FILE: place: message". With `json`, errors also go to standard output
/// as the contract's object. `project` is what the faults' paths point into.
void printFaults(const QString& file, const Faults& faults, const Value& project, bool json);
/// Prints one error and gives the exit status for bad input. `place` may be a flag or a file.
ExitStatus refuse(const QString& place, const QString& message, bool json);

/// Collects what is wrong with a command's flags, so that all of it is told at once.
struct UsageCheck {
    Faults faults;

    void require(bool holds, const QString& place, const QString& message);
    /// A count, if given, lies from 1 to `most`.
    void requireCount(std::optional<qint64> count, const char* flag, qint64 most);
    void requireTimeLimit(std::optional<double> seconds);
};

struct OpenedProject {
    Value project;
    Schedule schedule;
};

/// Loads, checks and evaluates a project under `tariff` (its own if empty), and prints its faults.
std::optional<OpenedProject> openProject(const QString& file, const QString& tariff, bool json);

} // namespace millplan
