#pragma once

#include "app/import/importer.h"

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

    /// Returns false if help was asked for, and has been printed.
    bool parse(const QStringList& words, const QString& command, const QString& summary);

    QString file() const { return m_parser.positionalArguments().constFirst(); }
    bool has(const char* name) const { return m_parser.isSet(QLatin1StringView(name)); }
    QString text(const char* name) const { return m_parser.value(QLatin1StringView(name)); }
    QStringList texts(const char* name) const { return m_parser.values(QLatin1StringView(name)); }
    std::uint64_t seed() const;
    std::optional<double> number(const char* name, double least, double most) const;
    std::optional<qint64> whole(const char* name, qint64 least, qint64 most) const;

private:
    QCommandLineParser m_parser;
    int m_files = 0;
};

struct Command {
    QString name;
    QString summary;
    void (*declare)(Arguments&);
    void (*run)(const Arguments&);
};

Command inspectCommand();
Command solveCommand();
Command methodsCommand();
Command generateCommand();

void declareTableOptions(Arguments& arguments);

/// The tables of the file, or the one that --table chooses.
std::vector<FoundTable> findChosenTables(const Arguments& arguments);

/// Exactly one table. Where the file has several and none is chosen, the error lists them.
TablePtr readChosenTable(const Arguments& arguments);

} // namespace triangulum
