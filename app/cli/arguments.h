#pragma once

#include <QCommandLineParser>

#include <optional>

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

    QString file() const { return m_files.constFirst(); }
    const QStringList& files() const { return m_files; }
    /// False also for an option that this command does not declare.
    bool has(const char* name) const { return m_parser.optionNames().contains(QLatin1StringView(name)); }
    QString text(const char* name) const { return m_parser.value(QLatin1StringView(name)); }
    QStringList texts(const char* name) const { return m_parser.values(QLatin1StringView(name)); }
    std::uint64_t seed() const;
    int threads() const;
    std::optional<double> timeLimit() const { return number("time-limit", 1e-6, 1e9); }
    std::optional<double> number(const char* name, double least, double most) const;
    std::optional<qint64> whole(const char* name, qint64 least, qint64 most) const;

    /// One of these separators or decimal marks, by its name or as it is.
    std::optional<char> mark(const char* name, std::string_view allowed) const;

private:
    QCommandLineParser m_parser;
    QStringList m_files;
    int m_filesNeeded = 0;
    bool m_allowsMoreFiles = false;
};

} // namespace triangulum
