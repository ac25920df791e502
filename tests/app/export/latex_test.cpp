#include "app/export/exports.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QStandardPaths>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

class LatexTest : public QObject
{
    Q_OBJECT

private slots:
    void everyLetterPrintsOrItsFontIsNamed_data()
    {
        QTest::addColumn<QString>("label");
        QTest::addColumn<QString>("engine");
        QTest::addColumn<QString>("font");
        QTest::newRow("Polish") << u"Górnictwo węgla, żegluga i łączność „razem”"_s << u"pdflatex"_s << QString();
        QTest::newRow("Romanian") << u"Pescuit și vânătoare, construcții"_s << u"xelatex"_s << QString();
        QTest::newRow("Maltese") << u"Ħobż u ħalib"_s << u"xelatex"_s << QString();
        QTest::newRow("Greek") << u"Αλιεία & δάση"_s << u"xelatex"_s << QString();
        QTest::newRow("Russian") << u"Рыболовство"_s << u"xelatex"_s << QString();
        QTest::newRow("Japanese beside Greek") << u"漁業（サービス） ύ"_s << u"xelatex"_s << u"Noto Serif CJK SC"_s;
        QTest::newRow("Arabic") << u"صيد الأسماك (03)"_s << u"xelatex"_s << u"Noto Serif Arabic"_s;
        QTest::newRow("Thai") << u"ประมง"_s << u"xelatex"_s << u"Noto Serif Thai"_s;
    }

    void everyLetterPrintsOrItsFontIsNamed()
    {
        QFETCH(const QString, label);
        QFETCH(const QString, engine);
        QFETCH(const QString, font);
        Table source = *tableOf(Matrix(2, 1));
        source.sectors[0] = {label, label};
        const StudyTable table(std::make_shared<const Table>(source));
        const QTemporaryDir folder;
        const QString remarks =
            findExport("key")
                .prepare({Comparison({{table, table.orderings[0]}})}, folder.filePath(u"key.tex"_s))({})
                .join(u' ');
        QCOMPARE(remarks.contains(u"XeLaTeX"_s), engine == u"xelatex");
        QVERIFY(remarks.contains(font));
        QCOMPARE(readAll(folder.filePath(u"key.tex"_s)).contains("CJK"), font.contains(u"CJK"_s));

        if (QStandardPaths::findExecutable(engine).isEmpty())
            QSKIP("LaTeX is not installed, so the file is not compiled");
        QCOMPARE(runShell(folder, engine + u" -interaction=nonstopmode key.tex"_s).status, 0);
        const QByteArray log = readAll(folder.filePath(u"key.log"_s));
        QVERIFY(!log.contains("Missing character") ||
                (!font.isEmpty() && log.contains("Triangulum Warning: No font for")));
    }
};

QTEST_MAIN(LatexTest)
#include "latex_test.moc"
