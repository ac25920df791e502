#include "tests/fuzz/targets.h"
#include "tests/support/tables.h"

#include <QDirIterator>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum::testing;

/// Keeps the fuzzers' seeds readable, and what they have found mended.
class CorpusTest : public QObject
{
    Q_OBJECT

private slots:
    void eachInputIsReadOrRefusedAsItsNameSays_data()
    {
        QTest::addColumn<QString>("path");
        for (QDirIterator files(QStringLiteral(SOURCE_FOLDER "/tests/fuzz/corpus"), QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            QTest::newRow(qPrintable(path.section(u'/', -2))) << path;
        }
    }

    void eachInputIsReadOrRefusedAsItsNameSays()
    {
        QFETCH(QString, path);
        QCOMPARE(fuzz(path.section(u'/', -2, -2).toStdString(), readAll(path)),
                 !path.section(u'/', -1).startsWith(u"refused"_s));
    }
};

QTEST_GUILESS_MAIN(CorpusTest)
#include "corpus_test.moc"
