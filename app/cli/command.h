#pragma once

#include "app/import/importer.h"
#include "app/study/study_table.h"

#include <QCommandLineParser>

namespace triangulum {

/// The arguments of one command. Whatever is wrong with them throws UserError.
class Arguments
{
public:
    /// An option without a value name is a switch.
    void declare(const char* name, const QString& help, const QString& valueName = {});
    void declareFile();
    void declareJson();
    void declareSeed();
    void declareThreads();
    void allowSeveralFiles() { m_allowsMoreFiles = true; }

    /// Returns false if help was asked for, and has been printed.
    bool parse(const QStringList& words, const QString& command, const QString& summary);

    QString file() const { return m_parser.positionalArguments().constFirst(); }
    QStringList files() const { return m_parser.positionalArguments(); }
    bool has(const char* name) const { return m_parser.isSet(QLatin1StringView(name)); }
    QString text(const char* name) const { return m_parser.value(QLatin1StringView(name)); }
    QStringList texts(const char* name) const { return m_parser.values(QLatin1StringView(name)); }
    std::uint64_t seed() const;
    int threads() const;
    std::optional<double> timeLimit() const { return number("time-limit", 1e-6, 1e9); }
    std::optional<double> number(const char* name, double least, double most) const;
    std::optional<qint64> whole(const char* name, qint64 least, qint64 most) const;

private:
    QCommandLineParser m_parser;
    int m_files = 0;
    bool m_allowsMoreFiles = false;
};

struct Command {
    QString name;
    QString summary;
    void (*declare)(Arguments&);
    void (*run)(const Arguments&);
};

Command inspectCommand();
Command solveCommand();
Command compareCommand();
Command methodsCommand();
Command generateCommand();

void declareTableOptions(Arguments& arguments);

/// The tables of the file, or those that --table chooses.
std::vector<FoundTable> findChosenTables(const Arguments& arguments, const QString& file);
std::vector<TablePtr> readChosenTables(const Arguments& arguments, const QString& file);

/// Exactly one table. Where the file has several and none is chosen, the error lists them.
TablePtr readChosenTable(const Arguments& arguments);

void declareWeighting(Arguments& arguments);
StudyTable weighted(const Arguments& arguments, const TablePtr& table);

/// Tells the user which cells were taken, and the notes on them.
void noteReading(const StudyTable& table, const QString& prefix = {});

} // namespace triangulum
