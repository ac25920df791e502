#include "tests/support/programs.h"
#include "tests/support/reference_data.h"
#include "tests/support/tables.h"

#include <QJsonArray>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

QJsonArray expectedIn(const QString& folder)
{
    return QJsonDocument::fromJson(readAll(dataPath(folder + u"/expected.json"_s))).array();
}

/// Throws if the command fails. $DATA is the folder of the reference data.
QJsonObject jsonOf(QString words)
{
    words.replace(u"\"$DATA"_s, u'"' + dataPath({})).replace(u"$DATA"_s, u'"' + dataPath({}) + u'"');
    const QTemporaryDir folder;
    const Outcome outcome = Program(folder, words + u" --json"_s).finish();
    if (outcome.status != 0)
        throw std::runtime_error(words.toStdString() + '\n' + outcome.errors.toStdString());
    return outcome.json();
}

bool isNear(const QJsonValue& found, const QJsonValue& expected)
{
    return std::abs(found.toDouble() - expected.toDouble()) <= 1e-8 * expected.toDouble();
}

bool agrees(const QJsonValue& result, const QJsonValue& expected)
{
    return result[u"sectors"] == expected[u"n"] && result[u"status"] == u"optimal"_s &&
           isNear(result[u"objective"], expected[u"best"]) &&
           (expected[u"off_diagonal"].isUndefined() || isNear(result[u"off_diagonal"], expected[u"off_diagonal"]));
}

QString rectangleOf(const QJsonValue& block)
{
    for (const QJsonValue found :
         jsonOf(u"inspect \"$DATA/supply-use/%1\""_s.arg(block[u"file"].toString()))[u"rectangles"].toArray())
        if (found[u"sheet"] == block[u"sheet"] && found[u"range"] == block[u"block"])
            return found[u"id"].toString();
    throw std::runtime_error("No rectangle has the expected cells.");
}

} // namespace

class PreparedDataTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!hasData())
            QSKIP("The reference data is absent");
    }

    void supplyAndUseGiveTheSymmetricTables_data()
    {
        QTest::addColumn<QJsonObject>("expected");
        for (const QJsonValue each : expectedIn(u"supply-use"_s))
            QTest::newRow(qPrintable(each[u"name"].toString())) << each.toObject();
    }

    void supplyAndUseGiveTheSymmetricTables()
    {
        QFETCH(const QJsonObject, expected);
        const QString command =
            u"solve \"$DATA/supply-use/%1\" --table %2 --supply \"$DATA/supply-use/%3:%4\" --iterations 1 --threads 1"_s
                .arg(expected[u"use"][u"file"].toString(), rectangleOf(expected[u"use"]),
                     expected[u"supply"][u"file"].toString(), rectangleOf(expected[u"supply"]));
        for (const QString& model : {u"industry"_s, u"product"_s}) {
            const QTemporaryDir folder;
            const QString problem = folder.filePath(u"problem.mat"_s);
            const QJsonObject result = jsonOf(u"%1 --model %2 --output \"%3\""_s.arg(command, model, problem));
            const QJsonValue wanted = expected[model + u"_model"_s];
            QCOMPARE(result[u"sectors"].toInt(), wanted[u"n"].toInt());
            QVERIFY(isNear(result[u"off_diagonal"], wanted[u"off_diagonal"]));
            QVERIFY(isNear(jsonOf(u"inspect \"%1\""_s.arg(problem)).value(u"tables")[0][u"above_diagonal"],
                           wanted[u"above_diagonal"]));
            if (model == u"industry")
                QCOMPARE(result[u"preparation"][0].toString().contains(u"is lost"_s),
                         expected[u"use_without_a_maker"].toDouble() > 0);
        }
    }

    void countriesGetCommonSectors()
    {
        const QJsonArray cases = expectedIn(u"groupings"_s);
        const QStringList files{
            u"$DATA/published/oecd_bel_2020_ttl.csv $DATA/published/oecd_deu_2015_domimp.csv --table 1"_s,
            u"$DATA/published/ons_uk_2019_ixi.xlsx $DATA/published/wiod_aus_niot_2000_2014.xlsx"_s};
        for (int i = 0; i < files.size(); ++i) {
            const QJsonObject json = jsonOf(u"compare --common-sectors "_s + files[i]);
            QCOMPARE(json[u"matched"].toInt(), cases[i][u"matched"].toInt());
            for (const QJsonValue wanted : cases[i][u"tables"].toArray())
                QVERIFY(std::ranges::any_of(json[u"results"].toArray(),
                                            [&](const QJsonValue& result) { return agrees(result, wanted); }));
        }
    }

    void groupingsGiveTheirOptima_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QJsonValue>("expected");
        const QJsonArray cases = expectedIn(u"groupings"_s);
        QTest::newRow("sections") << u"published/ons_uk_2019_ixi.xlsx --table 1 --classification sections"_s
                                  << cases[2];
        QTest::newRow("concordance")
            << u"published/bea_use_detail_2007_2012.xlsx --sheet 2012 --group $DATA/groupings/bea_crosswalk_2012.csv --group-to BEA_2012_Summary_Code"_s
            << cases[3];
        for (const auto& [file, place] :
             {std::pair{u"published/world_2000_26x23.xlsx"_s, 4}, {u"benchmarks/world/wiod_2011.csv"_s, 5}}) {
            const QString region = u" --region "_s + cases[place][u"region"].toString();
            for (const auto& [key, flags] : {std::pair{"by_region", u" --by region"_s},
                                             {"by_sector", u" --by sector"_s},
                                             {"domestic", region},
                                             {"with_imports", region + u" --with-imports"_s},
                                             {"blocks_by_region", u" --by region --blocks"_s}})
                QTest::addRow("%s %d", key, place) << file + flags << cases[place][QLatin1StringView(key)];
        }
        QTest::newRow("minus") << u"published/croatia_2010_eight_tables.xlsx --table 6 --minus 8"_s << cases[6];
    }

    void groupingsGiveTheirOptima()
    {
        QFETCH(const QString, words);
        QFETCH(const QJsonValue, expected);
        QVERIFY(agrees(jsonOf(u"solve $DATA/"_s + words), expected));
    }
};

QTEST_GUILESS_MAIN(PreparedDataTest)
#include "prepared_data_test.moc"
