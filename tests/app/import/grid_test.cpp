#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/delimited_reader.h"
#include "app/import/formats/number_text.h"
#include "app/import/formats/text_encoding.h"
#include "app/import/importer.h"
#include "app/import/layout/block.h"
#include "solverlib/model/random.h"
#include "tests/support/tables.h"

#include <QTest>

#include <bit>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Mostly numbers of every length and form, and some near misses.
std::string randomField(Random& random, char decimal)
{
    const auto digits = [&](int most) {
        std::string text(random.below(most + 1), '0');
        for (char& digit : text)
            digit = random.below(4) == 0 ? '0' : static_cast<char>('0' + random.below(10));
        return text;
    };
    std::string field = random.below(4) == 0 ? "-" : "";
    field += digits(random.below(2) == 0 ? 1 : 9);
    if (random.below(4) > 0)
        field.append(1, decimal).append(random.below(3) == 0 ? random.below(12) : 0, '0').append(digits(8));
    if (random.below(3) == 0)
        field.append(std::array{"e-", "e+", "E-", "e"}[random.below(4)]).append(digits(2));
    if (random.below(10) == 0)
        field.insert(random.below(static_cast<int>(field.size()) + 1), 1, ".,-+e/:x"[random.below(8)]);
    return field;
}

} // namespace

class GridTest : public QObject
{
    Q_OBJECT

private slots:
    void everyCellComesBackAsTheGeneralParserReadsIt()
    {
        constexpr int width = 15'000;
        Random random(1);
        for (const char decimal : {'.', ','}) {
            std::vector<std::string> fields{"16777215", "16777216", "-0", "1.00000e-17", "1.00000e-18", "0.00000000"};
            while (fields.size() < 300'000)
                fields.push_back(randomField(random, decimal));
            std::string text;
            for (int i = 0; i < std::ssize(fields); ++i)
                text += fields[i] + (i % width == width - 1 ? '\n' : ';');
            const Grid grid = readDelimited(text, {.separator = ';', .decimal = decimal}, {}).sheets.front();

            int shortOnes = 0;
            for (int i = 0; i < std::ssize(fields); ++i) {
                const std::string& field = fields[i];
                const std::optional<double> number = parseNumber(field, decimal);
                const bool isSpelt = !number || field.size() <= ShortNumber::longestCode;
                QVERIFY2((grid.kind(i / width, i % width) == CellKind::Number) == number.has_value(), field.c_str());
                QVERIFY2(std::bit_cast<std::uint64_t>(grid.value(i / width, i % width)) ==
                             std::bit_cast<std::uint64_t>(number.value_or(0)),
                         field.c_str());
                QCOMPARE(grid.text(i / width, i % width), isSpelt ? toQString(field) : Text::exact(*number));
                shortOnes += ShortNumber::parse(field, decimal) ? 1 : 0;
            }
            QVERIFY(shortOnes > 30'000);
        }
    }

    void numbersWithoutASpellingKeepTheirValue()
    {
        const std::vector<double> values{0, -0.0, 7, -16'777'215, 16'777'216, 0.5, 1e-300, 1e300};
        Grid grid;
        for (const double value : values)
            grid.append(0, grid.width(0), CellKind::Number, value, {});
        for (int i = 0; i < grid.width(0); ++i) {
            QCOMPARE(std::bit_cast<std::uint64_t>(grid.value(0, i)), std::bit_cast<std::uint64_t>(values[i]));
            QCOMPARE(grid.text(0, i), Text::exact(values[i]));
        }
    }

    void aCellOfAnotherKindKeepsItsTextAndLosesItsValue()
    {
        constexpr int width = 12'000;
        const std::array<std::string_view, 3> fields{"-999", "-099", "[c]"};
        Grid grid;
        for (int i = 0; i < width; ++i)
            appendText(grid, 0, i, fields[i % 3], '.');
        for (int i = width - 1; i >= 0; --i)
            grid.setKind(0, i, CellKind::Nil);
        for (int i = 0; i < width; ++i) {
            QCOMPARE(grid.kind(0, i), CellKind::Nil);
            QCOMPARE(grid.value(0, i), 0.0);
            QCOMPARE(grid.text(0, i), toQString(fields[i % 3]));
        }
    }

    void theQuickTestForDataAgreesWithTheCensus()
    {
        constexpr int size = 8;
        Random random(2);
        for (int round = 0; round < 300; ++round) {
            Grid grid;
            for (int i = 0; i < size * size; ++i)
                appendText(grid, i / size, i % size, std::array{"1", "a", "b", "", "-"}[random.below(5)], '.');
            const std::vector<int> positions = linesFromTo(random.below(size), size);
            for (const Axis axis : bothAxes)
                for (int line = -1; line <= size; ++line)
                    QCOMPARE(isData({grid, axis}, line, positions), takeCensus({grid, axis}, line, positions).isData());
        }
    }

    void aLargeFileIsDecodedWhole()
    {
        for (const auto& [encoding, name] : {std::pair{u"Shift_JIS"_s, "\x94\x5f\x8b\xc6"}, {u"UTF-8"_s, "農業"}}) {
            constexpr int lines = 2'500'000;
            const QByteArray bytes = (name + QByteArray(",12\n")).repeated(lines);
            QVERIFY(decodeText(bytes, encoding).utf8 == QByteArray("農業,12\n").repeated(lines));
            QVERIFY_THROWS_EXCEPTION(UserError, decodeText(bytes + "\xff\xff\n" + bytes, encoding));
        }
    }

    void theProgressOfAnImportOnlyRises()
    {
        const QTemporaryDir folder;
        const QByteArray table = csvOf(Matrix(100, 1));
        std::vector<double> shares;
        importFile(writeFile(folder, u"two.csv"_s, table + '\n' + table), {},
                   {.onProgress = [&](double share) { shares.push_back(share); }});
        QVERIFY(std::ranges::is_sorted(shares));
        QVERIFY(shares.front() == 0 && shares.back() > 0.95 && shares.back() <= 1);
    }
};

QTEST_GUILESS_MAIN(GridTest)
#include "grid_test.moc"
