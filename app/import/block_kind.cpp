#include "app/import/block_kind.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Vocabulary {
    QRegularExpression symmetric = wordPattern(
        uR"(s[iy]m+[eé]tri|(industr\w*|product\w*|produto|actividad|setor)[ -]+(by|x|×|por|par)[ -]+\1|\b(ixi|pxp|siot)\b|input.output|insumo.produc?to|entrées.sorties|затраты.выпуск)"_s);
    QRegularExpression use = wordPattern(
        uR"(\buses?\b|utili[sz]a|\busos\b|consumo intermedi|verwendung|\bemplois\b|impieghi|использован|使用表|사용표)"_s);
    QRegularExpression supply =
        wordPattern(uR"(\bsupply\b|\bmake\b|oferta|recursos|ressources|aufkommen|risorse|ресурс|供[给給]表|공급표)"_s);
    QRegularExpression inverse = wordPattern(uR"(leontief|ghosh|invers[ea]|逆行列)"_s);
    QRegularExpression make = wordPattern(uR"(\bmake\b|industr\w*\s*[/\\]\s*(commod|product))"_s);
    QRegularExpression valuation = wordPattern(
        uR"(\bmargins?\b|m[aá]rge[nm]|\bmarges\b|spannen|наценк|マージン|\btaxes\b|impuestos|impostos?|impôts|steuern|налог)"_s);
    QRegularExpression exclusion = wordPattern(uR"(\b(excl|incl|net of|without|before|after|at \w+'? prices))"_s);
    QRegularExpression imports = wordPattern(uR"(impor|^imp$|einfuhr|импорт|輸入|进口|수입)"_s);
    QRegularExpression notOnlyImports =
        wordPattern(uR"(domesti|total|nacional|includ|inclu[iy]|allocation|competitive|inländ|\bexcl|\band imports)"_s);
    QRegularExpression products =
        wordPattern(uR"(^\W*(total )?(products?|produc?tos?|produits?|commodit\w+|güter)\b)"_s);
    QRegularExpression industries =
        wordPattern(uR"(\b(industries|industrias|activities|actividades|atividades|branches|wirtschaftsbereiche)\b)"_s);
};

const Vocabulary& vocabulary()
{
    static const Vocabulary words;
    return words;
}

bool has(const QStringList& texts, const QRegularExpression& words)
{
    return !texts.filter(words).isEmpty();
}

struct Numbers {
    double all = 0;
    double sum = 0;
    double diagonal = 0;
    double rowPeaks = 0; ///< The sum of each row's largest cell.
    double largest = 0;
    int nearOne = 0;
};

Numbers numbersOf(const Grid& grid, const Block& block)
{
    const bool isSquare = block.rows.sectors.size() == block.columns.sectors.size();
    Numbers numbers;
    for (int i = 0; i < block.size(); ++i) {
        double peak = 0;
        const Grid::Row row = grid.rowAt(block.rows.sectors[i]);
        for (const int column : block.columns.sectors) {
            const double value = row.value(column);
            numbers.sum += value;
            numbers.all += std::abs(value);
            peak = std::max(peak, std::abs(value));
        }
        const double own = isSquare ? grid.value(block.rows.sectors[i], block.columns.sectors[i]) : 0;
        numbers.diagonal += std::abs(own);
        numbers.nearOne += own > 0.7 && own < 3 ? 1 : 0;
        numbers.rowPeaks += peak;
        numbers.largest = std::max(numbers.largest, peak);
    }
    return numbers;
}

/// The headings above the row labels and over the first columns, and the labels of the totals.
QStringList headingsOf(const Grid& grid, const Block& block, Axis axis)
{
    QStringList texts;
    for (const int total : block[axis].totals)
        texts << labelsOf(grid, block, axis, total);
    const CellRange range = block.range();
    for (int row = std::max(0, range.top - 4); row < range.top; ++row)
        for (int column = std::max(0, range.left - 4); column <= range.left; ++column)
            if (column < range.left || (axis == Axis::Columns && grid.kind(row, column + 1) == CellKind::Empty))
                texts << grid.text(row, column);
    return texts;
}

/// Eurostat's tables, and those modelled on them, give products the codes of their industries with "CPA" before.
bool hasProductCodes(const Grid& grid, const Block& block, Axis axis)
{
    const int line = block[axis].sectors[block[axis].sectors.size() / 2];
    return std::ranges::any_of(labelsOf(grid, block, axis, line),
                               [](const QString& label) { return label.startsWith(u"CPA_"); });
}

bool isProductsByIndustries(const Grid& grid, const Block& block)
{
    if (hasProductCodes(grid, block, Axis::Rows) && !hasProductCodes(grid, block, Axis::Columns) &&
        labelOf(grid, block, Axis::Rows, block.rows.first()).startsWith(u"CPA_"))
        return true;
    return has(headingsOf(grid, block, Axis::Rows), vocabulary().products) &&
           has(headingsOf(grid, block, Axis::Columns), vocabulary().industries);
}

bool areColumnsFinalDemand(const Grid& grid, Block block)
{
    // The headings just above it, though it may have matched those of an earlier page.
    block.columns.labels = -1;
    const auto isNoSector = [&](int column) {
        return isCalled(soundsLikeFinalDemand, grid, block, Axis::Columns, column) ||
               isCalled(soundsLikePrimaryInput, grid, block, Axis::Columns, column);
    };
    const auto isNoProduct = [&](int row) {
        return isCalled(soundsLikeFinalDemand, grid, block, Axis::Rows, row) ||
               isCalled(soundsLikePrimaryInput, grid, block, Axis::Rows, row);
    };
    const std::vector<int> columns = sampleOf(block.columns.sectors, 40);
    const std::vector<int> rows = sampleOf(block.rows.sectors, 40);
    return 2 * std::ranges::count_if(columns, isNoSector) >= std::ssize(columns) &&
           4 * std::ranges::count_if(rows, isNoProduct) < std::ssize(rows);
}

} // namespace

TableKind kindOf(const Grid& grid, const Block& block, const QStringList& titles)
{
    const Vocabulary& words = vocabulary();
    const Numbers numbers = numbersOf(grid, block);
    const bool isSquare = block.rows.sectors.size() == block.columns.sectors.size();
    const bool isSymmetric = isSquare && has(titles, words.symmetric);
    if (numbers.all == 0)
        return TableKind::Empty;
    if (areColumnsFinalDemand(grid, block))
        return TableKind::FinalDemand;
    if (isSquare && has(titles, words.inverse))
        return TableKind::Inverse;
    if (numbers.largest < 3)
        return 10 * numbers.nearOne >= 9 * block.size() ? TableKind::Inverse : TableKind::Coefficients;

    // Each product is made mostly by one industry, and used by many.
    const bool isConcentrated =
        isSquare ? numbers.diagonal > 0.6 * numbers.all && block.size() >= 5 : numbers.rowPeaks > 0.7 * numbers.all;
    if (isConcentrated &&
        (!isSquare || numbers.diagonal > 0.8 * numbers.all || isCalledSupplyOrUse(grid, block, titles)))
        return TableKind::Supply;
    if (numbers.sum < 0.5 * numbers.all ||
        (has(titles, words.valuation) && !has(titles.filter(words.valuation), words.supply) &&
         !has(titles.filter(words.valuation), words.exclusion) && !isSymmetric))
        return TableKind::Valuation;
    if (has(titles, words.supply) && !has(titles, words.use) && numbers.rowPeaks > 0.6 * numbers.all)
        return TableKind::Supply;
    if (has(titles, words.imports) && !has(titles.filter(words.imports), words.notOnlyImports))
        return TableKind::Imports;
    // Products without an industry, and industries without a product.
    const auto isProduct = [&](int row) { return !isCalled(soundsLikePrimaryInput, grid, block, Axis::Rows, row); };
    const auto isIndustry = [&](int column) {
        return !isCalled(soundsLikeFinalDemand, grid, block, Axis::Columns, column);
    };
    const bool hasUnmatched =
        std::ranges::any_of(block.rows.unmatched, isProduct) &&
        2 * std::ranges::count_if(block.columns.unmatched, isIndustry) > std::ssize(block.columns.unmatched);
    return !isSymmetric && (!isSquare || hasUnmatched || isCalledSupplyOrUse(grid, block, titles)) ? TableKind::Use
                                                                                                   : TableKind::Flows;
}

bool isCalledSupplyOrUse(const Grid& grid, const Block& block, const QStringList& titles)
{
    const Vocabulary& words = vocabulary();
    if (block.rows.sectors.size() == block.columns.sectors.size() && has(titles, words.symmetric))
        return false;
    return has(titles, words.use) || has(titles, words.supply) || isProductsByIndustries(grid, block);
}

bool hasIndustriesInRows(const Grid& grid, const Block& block, const QStringList& titles)
{
    if (has(titles + headingsOf(grid, block, Axis::Rows), vocabulary().make))
        return block.rows.sectors.size() <= block.columns.sectors.size();
    // There are hardly ever fewer products than industries.
    return 5 * block.rows.sectors.size() < 4 * block.columns.sectors.size() && !isProductsByIndustries(grid, block);
}

} // namespace triangulum
