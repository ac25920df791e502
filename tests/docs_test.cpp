#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum::testing;

class DocsTest : public QObject
{
    Q_OBJECT

    static void addPages()
    {
        QTest::addColumn<QString>("path");
        QFileInfoList pages = QDir(QStringLiteral(SOURCE_FOLDER "/docs")).entryInfoList({u"*.md"_s});
        pages.emplaceBack(QStringLiteral(SOURCE_FOLDER "/README.md"));
        for (const QFileInfo& page : pages)
            QTest::newRow(qPrintable(page.fileName())) << page.filePath();
    }

    int m_commands = 0;

private slots:
    void theCommandsOfAPageWorkInTurn_data() { addPages(); }
    void theCommandsOfAPageWorkInTurn()
    {
        SKIP_ON_WINDOWS("The manual's commands are written for a POSIX shell.");
        QFETCH(QString, path);
        const QTemporaryDir folder;
        QVERIFY(QFile::link(QStringLiteral(SOURCE_FOLDER "/resources"), folder.filePath(u"resources"_s)));
        const QString text = QString::fromUtf8(readAll(path)).remove(u"\\\n"_s);
        for (const QString& command : text.split(u'\n').filter(QRegularExpression(u"^triangulum-cli "_s))) {
            const Outcome outcome = runShell(folder, command);
            QVERIFY2(outcome.status == 0, qPrintable(command + u'\n' + QString::fromUtf8(outcome.errors)));
            ++m_commands;
        }
    }

    void thePythonExampleWorks()
    {
        SKIP_ON_WINDOWS("It needs Python.");
        const QTemporaryDir folder;
        QVERIFY(QFile::link(QStringLiteral(SOURCE_FOLDER "/resources"), folder.filePath(u"resources"_s)));
        const QString page = QString::fromUtf8(readAll(QStringLiteral(SOURCE_FOLDER "/docs/scripting.md")));
        writeFile(folder, u"example.py"_s, page.section(u"```python"_s, 1).section(u"```"_s, 0, 0).toUtf8());
        QVERIFY(runShell(folder, u"python3 example.py"_s).output.contains("OIL has passed BUS"));
    }

    void linksLeadSomewhere_data() { addPages(); }
    void linksLeadSomewhere()
    {
        QFETCH(QString, path);
        const QString text = QString::fromUtf8(readAll(path));
        for (const QRegularExpressionMatch& link : QRegularExpression(uR"(\]\((?!http)([^)#]+))"_s).globalMatch(text))
            QVERIFY2(QFileInfo(path).dir().exists(link.captured(1)), qPrintable(link.captured(1)));
    }

    void everyFlagIsInTheManual()
    {
        const QString page = QString::fromUtf8(readAll(QStringLiteral(SOURCE_FOLDER "/docs/command-line.md")));
        const QTemporaryDir folder;
        QString text;
        for (const char* command : {"inspect", "solve", "compare", "batch", "generate"})
            text += QString::fromUtf8(Program(folder, QLatin1StringView(command) + u" --help"_s).finish().output);
        QVERIFY(text.contains(u"--summary"_s));
        for (const QRegularExpressionMatch& flag : QRegularExpression(u"--[a-z-]+"_s).globalMatch(text))
            QVERIFY2(page.contains(flag.captured()), qPrintable(flag.captured()));
    }

    void cleanupTestCase() const { QVERIFY(isWindows || m_commands > 0); }
};

QTEST_GUILESS_MAIN(DocsTest)
#include "docs_test.moc"
