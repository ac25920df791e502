#include "tests/support/tables.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "solverlib/model/random.h"

using namespace Qt::StringLiterals;

namespace triangulum::testing {

std::vector<FoundTable> tablesIn(const QByteArray& bytes, const ImportOptions& options)
{
    return findTables(parseWorkbook(bytes, options.format), options);
}

QString faultIn(const QByteArray& bytes, const ImportOptions& options)
{
    try {
        tablesIn(bytes, options);
        return {};
    } catch (const UserError& error) {
        return error.message();
    }
}

QString flowsText(const Matrix& flows)
{
    QStringList rows;
    for (int i = 0; i < flows.size(); ++i) {
        QStringList cells;
        for (const double flow : flows.row(i))
            cells << Text::exact(flow);
        rows << cells.join(u' ');
    }
    return rows.join(u" / "_s);
}

QString sectorsText(const Table& table)
{
    QStringList labels;
    for (const Sector& sector : table.sectors)
        labels << (sector.code == sector.name ? sector.name : sector.code + u'=' + sector.name);
    return labels.join(u"; "_s);
}

TablePtr tableOf(Matrix flows)
{
    Table table{.name = u"Test"_s};
    for (int i = 0; i < flows.size(); ++i)
        table.sectors.push_back({u"S%1"_s.arg(i), u"S%1"_s.arg(i)});
    table.flows = std::make_shared<const Matrix>(std::move(flows));
    return std::make_shared<const Table>(std::move(table));
}

std::vector<Sector> awkwardSectors()
{
    return {{u"01"_s, u"=1+1"_s},          {u"02"_s, u"R&D <b>50%</b>"_s}, {u"1e5"_s, u"Oil, \"raw\"; gas"_s},
            {u"-4"_s, u"'@a_b\\c"_s},      {u"NA"_s, u"Forests"_s},        {u"A.1"_s, u"农业"_s},
            {u"+7"_s, u"_x0041_x2019_"_s}, {u"T"_s, u"Households"_s},      {u"10-12"_s, u"10 - Food [F]"_s}};
}

QByteArray smallCounts(int rows, const char* mark)
{
    Random random(rows);
    QByteArray text = "Office,Site,Lost,Late,Moved,Closed,Other,Unknown,Total\n";
    for (int row = 0; row < rows; ++row) {
        text += "Office " + QByteArray::number(row / 40) + ",Site " + QByteArray::number(row);
        int total = 0;
        for (int column = 0; column < 6; ++column) {
            const int count = 10 * std::max(0, random.below(6) - 3);
            total += count;
            text += ',' + (random.below(4) == 0 ? QByteArray(mark) : QByteArray::number(count));
        }
        text += ',' + QByteArray::number(total) + '\n';
    }
    return text;
}

QByteArray csvOf(const Matrix& flows)
{
    QByteArray csv;
    for (int j = 0; j < flows.size(); ++j)
        csv += ",S" + QByteArray::number(j);
    for (int i = 0; i < flows.size(); ++i) {
        csv += "\nS" + QByteArray::number(i);
        for (const double flow : flows.row(i))
            csv += ',' + Text::exact(flow).toLatin1();
    }
    return csv + '\n';
}

QByteArray readAll(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString writeFile(const QTemporaryDir& folder, const QString& name, const QByteArray& bytes)
{
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("A test could not write its input.");
    return file.fileName();
}

} // namespace triangulum::testing
