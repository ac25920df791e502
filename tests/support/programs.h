#pragma once

#include "tests/support/system.h"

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
        // Neither limit is set on Windows.
        qint64 mostFileBytes = 0; ///< A write past this fails, as it does on a full disk.
        qint64 mostMemoryBytes = 0;
    };

    Program(const QTemporaryDir& folder, const QString& words);
    Program(const QTemporaryDir& folder, const QString& words, const Setup& setup);

    /// As Ctrl-C does. False if that cannot be sent.
    bool interrupt() const;
    Outcome finish();
};

/// Not on Windows, nor under the sanitizers, which reserve more address space than any cap allows.
bool canCapMemory();

/// A script for the system's shell, with our programs on its path.
Outcome runShell(const QTemporaryDir& folder, const QString& script);
Outcome runPython(const QTemporaryDir& folder, const QString& script);

/// What repeats the run, as an exported workbook gives it.
QString commandIn(const QString& workbook);

} // namespace triangulum::testing
