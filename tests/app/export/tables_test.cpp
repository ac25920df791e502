#include "app/base/user_error.h"
#include "app/export/exports.h"
#include "app/study/runs/run_plan.h"
#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"
#include "tests/support/programs.h"
#include "tests/support/reference_data.h"
#include "tests/support/runs.h"
#include "tests/support/tables.h"

#include <QDir>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

Compared inOrder(const TablePtr& source, const Ordering& order)
{
    StudyTable table(source);
    table.orderings.push_back(
        {.order = std::make_shared<const Ordering>(order), .objective = table.problem.objective(order)});
    return {table, table.orderings.back()};
}

bool agree(const Matrix& read, const Matrix& written, double tolerance)
{
    for (int i = 0; i < written.size() && read.size() == written.size(); ++i)
        for (int j = 0; j < written.size(); ++j)
            if (std::abs(read(i, j) - written(i, j)) > tolerance * std::abs(written(i, j)))
                return false;
    return read.size() == written.size();
}

} // namespace

class TablesTest : public QObject
{
    Q_OBJECT

    QByteArray exported(const char* id, const Compared& subject, const QString& name, CsvFormat csv = {}) const
    {
        findExport(id).prepare({.subject = Comparison({subject}), .csv = csv}, m_folder.filePath(name))({});
        return readAll(m_folder.filePath(name));
    }

    /// What differs when the table is exported and opened again; empty if nothing does.
    QString roundTripFault(const TablePtr& table, const Ordering& order, const QString& name, CsvFormat csv = {}) const
    {
        const QByteArray bytes = exported("table", inOrder(table, order), name, csv);
        if (QString fault = faultIn(bytes); !fault.isEmpty())
            return fault;
        const std::vector<FoundTable> found = tablesIn(bytes);
        const TablePtr read = found.front().get();
        if (found.size() > 1 || !agree(*read->flows, table->flows->select(order), name.endsWith(u"xlsx"_s) ? 1e-15 : 0))
            return u"%1 tables, and other flows: %2"_s.arg(found.size()).arg(flowsText(*read->flows).left(300));
        for (int rank = 0; rank < table->size(); ++rank)
            if (read->sectors[rank] != table->sectors[order[rank]])
                return u"Other labels: "_s + sectorsText(*read).left(300);
        return {};
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void anExportedTableOpensAgain()
    {
        const std::vector<std::pair<QString, CsvFormat>> formats{{u"t.csv"_s, {}},
                                                                 {u"t.csv"_s, {';', ','}},
                                                                 {u"t.csv"_s, {';', '.'}},
                                                                 {u"t.tsv"_s, {'\t', ','}},
                                                                 {u"t.xlsx"_s, {}}};
        const std::vector<Sector> awkward = awkwardSectors();
        Random random(1);
        for (int round = 0; round < 600; ++round) {
            const int size = 1 + random.below(std::ssize(awkward));
            Table table = *tableOf(randomWeights(allKinds[round % allKinds.size()], size, random));
            Ordering order = identityOrdering(static_cast<int>(awkward.size()));
            random.shuffle(order);
            for (int i = 0; i < size; ++i)
                table.sectors[i] = round % 3 == 0   ? awkward[order[i]]
                                   : round % 3 == 1 ? Sector{awkward[order[i]].name, awkward[order[i]].name}
                                                    : Sector{QString::number(i + 1), QString::number(i + 1)};
            std::erase_if(order, [&](int sector) { return sector >= size; });
            const auto& [name, csv] = formats[random.below(std::ssize(formats))];
            const QString fault = roundTripFault(std::make_shared<const Table>(table), order, name, csv);
            QVERIFY2(fault.isEmpty(), qPrintable(u"Round %1, %2: %3\n%4"_s.arg(round).arg(
                                          name, fault, sectorsText(table) + u'\n' + flowsText(*table.flows))));
        }
    }

    void threeDecimalsAreNotTakenForThousands()
    {
        for (const CsvFormat csv :
             {CsvFormat{';', ','}, CsvFormat{';', '.'}, CsvFormat{'\t', ','}, CsvFormat{'\t', '.'}, CsvFormat()})
            QCOMPARE(roundTripFault(tableOf(Matrix(2, 1.234)), {0, 1}, u"t.csv"_s, csv), QString());
    }

    void everyPublishedTableOpensAgain()
    {
        if (!hasData())
            QSKIP("There are no published tables: set TRIANGULUM_DATA.");
        Random random(1);
        for (const QFileInfo& file : QDir(dataPath(u"published"_s)).entryInfoList(QDir::Files)) {
            if (file.suffix() == u"json")
                continue;
            const TablePtr table = importFile(file.filePath()).front().get();
            Ordering order = identityOrdering(table->size());
            random.shuffle(order);
            for (const QString& name : {u"t.csv"_s, u"t.xlsx"_s})
                QCOMPARE(file.fileName() + roundTripFault(table, order, name), file.fileName());
        }
    }

    void anotherReaderSeesTextFrozenLabelsAndShading()
    {
        SKIP_ON_WINDOWS("It needs Python.");
        Table table = *tablesIn(",A,B,C\nA,1,-2,0.25\nB,4,5,6\nC,7,8,9\n")[0].get();
        table.sectors = {{u"01"_s, u"=1+1"_s}, {u"-2"_s, u"R&D <b>50%</b>"_s}, {u"1e5"_s, u"a_b\\c"_s}};
        const Compared subject = inOrder(std::make_shared<const Table>(table), {0, 1, 2});
        exported("table", subject, u"t.xlsx"_s);
        const Outcome read = runPython(m_folder, uR"(
import openpyxl
book = openpyxl.load_workbook('t.xlsx')
sheet = book.active
print(book.sheetnames, sheet.freeze_panes, [(c.value, c.data_type) for c in sheet[3]], sheet['B4'].value, sheet['B5'].value)
print([sheet[c].fill.fill_type for c in ('D3', 'C4')], [c.value for c in book['Ordering'][2]][:5]))"_s);
        QCOMPARE(read.errors + read.output,
                 "['Table', 'Ordering', 'Run'] C3 [('01', 's'), ('=1+1', 's'), (1, 'n'), (-2, 'n'), (0.25, 'n')] "
                 "R&D <b>50%</b> a_b\\c\n['solid', None] [1, '01', '=1+1', -1.75, 11]\n");

        QVERIFY(exported("table", subject, u"t.csv"_s, {';', ','}).contains("\"01\";\"'=1+1\";1;-2;0,25\r\n\"'-2\";"));
        const QByteArray latex = exported("table", subject, u"t.tex"_s);
        QVERIFY2(latex.contains(R"({}1 & 01 & =1+1 & 1.00 & $-$2.00 & 0.25 \\)"), latex.constData());
        QVERIFY(latex.contains(R"(R\&D \textless{}b\textgreater{}50\%\textless{}/b\textgreater{})"));
        QVERIFY(latex.contains(R"(a\_b\textbackslash{}c)") && !latex.contains("xelatex"));
    }

    void aWideLatexTableHasEveryColumnOnce()
    {
        const QByteArray latex =
            exported("table", inOrder(tableOf(Matrix(60, 1234)), identityOrdering(60)), u"t.tex"_s);
        QCOMPARE(latex.count("1234"), 3600);
        QVERIFY(latex.count("\\begin{longtable}") > 1);
    }

    void theListsHoldAWorkedExample()
    {
        StudyTable table(tablesIn(",Mills,Farms,Mines\nMills,9,1,0\nFarms,8,9,3\nMines,6,2,9\n")[0].get());
        carryOut(RunPlan{&methods().front()}, table);
        table.findings.set(findRankRanges(table.problem, Budget(60), 1));
        const Compared subject(table, table.orderings.back());
        QVERIFY(exported("ordering", subject, u"o.csv"_s).contains("\r\n2,\"Mines\",2,2,8,3,0.75,1,"));
        QVERIFY(exported("feedback", subject, u"f.csv"_s).contains("\r\n\"Mines\",\"Farms\",2,0.666"));
        QVERIFY(exported("runs", subject, u"m.csv"_s).contains("\r\n1,\"auto\",\"1\",\"optimal\",17,17,0.85,0,"));
        QVERIFY(exported("curves", subject, u"c.csv"_s).endsWith(",17,17,0\r\n"));
    }

    void theInputIsNeverOverwritten()
    {
        const QString path = writeFile(m_folder, u"in.csv"_s, ",A,B\nA,1,2\nB,3,4\n");
        // Windows has other names for a file without links.
        const QString alias = isWindows ? u"IN.csv"_s : u"link.csv"_s;
        QVERIFY(isWindows || QFile::link(path, m_folder.filePath(alias)));
        const StudyTable table(importFile(path)[0].get(), {}, {{path}});
        for (const QString& name : {u"in.csv"_s, alias})
            QVERIFY_THROWS_EXCEPTION(UserError, exported("table", {table, table.orderings[0]}, name));
    }
};

QTEST_GUILESS_MAIN(TablesTest)
#include "tables_test.moc"
