#include "app/window/opening/example.h"

#include "app/base/text.h"
#include "app/prepare/partners.h"

#include <array>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

// As the files in resources/examples spell them.
[[maybe_unused]] constexpr std::array sectorNames{
    QT_TRANSLATE_NOOP("Example", "Agriculture"),
    QT_TRANSLATE_NOOP("Example", "Forestry"),
    QT_TRANSLATE_NOOP("Example", "Fishing"),
    QT_TRANSLATE_NOOP("Example", "Oil and gas extraction"),
    QT_TRANSLATE_NOOP("Example", "Ore mining and quarrying"),
    QT_TRANSLATE_NOOP("Example", "Food and beverages"),
    QT_TRANSLATE_NOOP("Example", "Textiles and clothing"),
    QT_TRANSLATE_NOOP("Example", "Wood products"),
    QT_TRANSLATE_NOOP("Example", "Paper and printing"),
    QT_TRANSLATE_NOOP("Example", "Refined petroleum"),
    QT_TRANSLATE_NOOP("Example", "Chemicals"),
    QT_TRANSLATE_NOOP("Example", "Rubber and plastics"),
    QT_TRANSLATE_NOOP("Example", "Cement and glass"),
    QT_TRANSLATE_NOOP("Example", "Basic metals"),
    QT_TRANSLATE_NOOP("Example", "Machinery"),
    QT_TRANSLATE_NOOP("Example", "Electronics"),
    QT_TRANSLATE_NOOP("Example", "Motor vehicles"),
    QT_TRANSLATE_NOOP("Example", "Electricity and water"),
    QT_TRANSLATE_NOOP("Example", "Construction"),
    QT_TRANSLATE_NOOP("Example", "Wholesale and retail"),
    QT_TRANSLATE_NOOP("Example", "Transport"),
    QT_TRANSLATE_NOOP("Example", "Hotels and restaurants"),
    QT_TRANSLATE_NOOP("Example", "Finance and insurance"),
    QT_TRANSLATE_NOOP("Example", "Business services"),
    QT_TRANSLATE_NOOP("Example", "Health and education"),
    QT_TRANSLATE_NOOP("Example", "Crops"),
    QT_TRANSLATE_NOOP("Example", "Livestock"),
    QT_TRANSLATE_NOOP("Example", "Electricity"),
    QT_TRANSLATE_NOOP("Example", "Water"),
};

void translate(std::vector<Sector>& sectors)
{
    for (Sector& sector : sectors)
        sector.name = QCoreApplication::translate("Example", sector.name.toUtf8().constData());
}

} // namespace

TablePtr translatedExample(Table table, int year)
{
    table.name = Text::tr("Arcadia %1 (invented)").arg(year);
    table.unit = Text::tr("millions of crowns");
    translate(table.sectors);
    return std::make_shared<const Table>(std::move(table));
}

std::vector<TableSource> exampleRectangles(const JobControl& control)
{
    std::vector<TableSource> both;
    for (const auto& [kind, name] : {std::pair{u"use"_s, Text::tr("Arcadia’s use table of 2020")},
                                     {u"supply"_s, Text::tr("Arcadia’s supply table of 2020")}}) {
        const Origin file{u":/examples/preparing/arcadia_2020_%1.csv"_s.arg(kind)};
        both.push_back(sourcesOf(importContents(file.path, {}, control), file).back());
        Rectangle rectangle = *both.back().rectangle;
        rectangle.name = name;
        rectangle.unit = Text::tr("millions of crowns");
        translate(rectangle.products);
        translate(rectangle.industries);
        both.back().rectangle = std::make_shared<const Rectangle>(std::move(rectangle));
    }
    return both;
}

bool isExample(const Origin& origin)
{
    return origin.path.startsWith(u":/examples/"_s);
}

QString exampleConcordance()
{
    return u":/examples/preparing/arcadia_groups.csv"_s;
}

} // namespace triangulum
