#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QMap>
#include <QProcess>
#include <QTemporaryDir>

namespace triangulum::testing {

struct Outcome {
    int status = -1; ///< Also after a crash.
    QByteArray output;
    QByteArray errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output).object(); }
};

/// One of our programs, started in a folder and without a display.
class Program : public QProcess
{
public:
    struct Setup {
        QString name = QStringLiteral("triangulum-cli");
        QMap<QString, QString> environment;
        qint64 mostFileBytes = 0; ///< A write past this fails, as it does on a full disk.
        qint64 mostMemoryBytes = 0;
    };

    Program(const QTemporaryDir& folder, const QString& words);
    Program(const QTemporaryDir& folder, const QString& words, const Setup& setup);

    Outcome finish();
};

/// The sanitizers reserve more address space than any cap allows.
bool canCapMemory();

/// A script for the shell, with our programs on its path.
Outcome runShell(const QTemporaryDir& folder, const QString& script);
Outcome runPython(const QTemporaryDir& folder, const QString& script);

} // namespace triangulum::testing
