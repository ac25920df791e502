#include "app/prepare/supply_use.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/line_match.h"
#include "app/table/labels.h"

#include <Eigen/Core>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Cells = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// The products, or the industries, of both tables.
struct MatchedLines {
    bool areProducts;
    const std::vector<Sector>& ofUse;
    const std::vector<Sector>& ofSupply;
    LineMatch match = matchLines(ofUse, ofSupply);

    QStringList onlyInUse() const
    {
        QStringList labels;
        for (std::size_t i = 0; i < ofUse.size(); ++i)
            if (match.partners[i] < 0)
                labels << Text::quoted(ofUse[i].label());
        return labels;
    }
    QStringList onlyInSupply() const
    {
        QStringList labels;
        for (const int line : match.spare)
            labels << Text::quoted(ofSupply[line].label());
        return labels;
    }
    /// One table may have a few lines more. Where both have, they more likely differ in classification.
    bool fit() const
    {
        const std::size_t pairs = ofSupply.size() - match.spare.size();
        return pairs > 0 && 3 * pairs >= 2 * std::max(ofUse.size(), ofSupply.size()) &&
               5 * pairs >= 4 * std::min(ofUse.size(), ofSupply.size());
    }
};

QStringList sentencesOnUnmatched(const MatchedLines& lines)
{
    QStringList sentences;
    if (const QStringList labels = lines.onlyInUse(); !labels.isEmpty())
        sentences << (lines.areProducts ? Text::tr("Only the use table has these products: %1.")
                                        : Text::tr("Only the use table has these industries: %1."))
                         .arg(Text::someOf(labels));
    if (const QStringList labels = lines.onlyInSupply(); !labels.isEmpty())
        sentences << (lines.areProducts ? Text::tr("Only the supply table has these products: %1.")
                                        : Text::tr("Only the supply table has these industries: %1."))
                         .arg(Text::someOf(labels));
    return sentences;
}

/// Throws UserError unless the lines fit.
QStringList warningsOn(const MatchedLines& lines)
{
    QStringList warnings = sentencesOnUnmatched(lines);
    if (!lines.fit()) {
        warnings.prepend((lines.areProducts
                              ? Text::tr("The %1 products of the use table are not the %2 of the supply table.")
                              : Text::tr("The %1 industries of the use table are not the %2 of the supply table."))
                             .arg(lines.ofUse.size())
                             .arg(lines.ofSupply.size()));
        throw UserError(warnings.join(u' '));
    }
    if (lines.match.isByPosition)
        warnings << (lines.areProducts
                         ? Text::tr("One of the tables does not label its products, so they were paired by position.")
                         : Text::tr(
                               "One of the tables does not label its industries, so they were paired by position."));
    QStringList pairs;
    for (const int line : lines.match.doubtful)
        pairs << u"%1 = %2"_s.arg(Text::quoted(lines.ofUse[line].label()),
                                  Text::quoted(lines.ofSupply[lines.match.partners[line]].label()));
    if (!pairs.isEmpty())
        warnings << Text::tr("These were paired, though the use and the supply table name them differently: %1.")
                        .arg(Text::someOf(pairs));
    return warnings;
}

/// From the nearest label that has any, as a file's name may span all the years of its sheets.
QStringList yearsOf(const Rectangle& rectangle)
{
    static const QRegularExpression year(uR"((?<![0-9])(19[4-9]|20[0-9])[0-9](?![0-9]))"_s);
    const QString file = QFileInfo(rectangle.provenance.file).completeBaseName();
    QStringList years;
    for (const QString& label : {rectangle.name == file ? QString() : rectangle.name, rectangle.provenance.sheet, file})
        for (auto found = year.globalMatch(years.isEmpty() ? label : QString()); found.hasNext();)
            years << found.next().captured();
    years.removeDuplicates();
    return years;
}

/// Throws UserError for two tables that cannot be of one economy.
QStringList warningsOnPair(const Rectangle& use, const Rectangle& supply)
{
    if (use.values == supply.values)
        throw UserError(Text::tr("The supply table holds the same numbers as the use table. Choose another."));
    const QString used = Text::number(use.total(), 6);
    const QString made = Text::number(supply.total(), 6);
    // Industries buy about half of what they make. A supply table in the place of a use table shows twice as much.
    const bool areSwapped = use.provenance.kind == TableKind::Supply && supply.provenance.kind == TableKind::Use;
    if (supply.total() <= 0 || use.total() > (areSwapped ? 1 : 2) * supply.total())
        throw UserError(Text::tr("These two tables cannot be a pair: the industries would use %1 to make %2. They may "
                                 "be in different units, or have changed places.")
                            .arg(used, made));

    QStringList warnings;
    if (use.total() > supply.total() || 100 * use.total() < supply.total())
        warnings << Text::tr("The industries use %1 to make %2, which is unlikely. Check that the two tables are a "
                             "pair, and in the same unit.")
                        .arg(used, made);
    if (use.provenance.kind == TableKind::Supply)
        warnings
            << Text::tr("%1 was taken as the use table, but seems to be a supply table.").arg(Text::quoted(use.name));
    if (supply.provenance.kind == TableKind::Use)
        warnings << Text::tr("%1 was taken as the supply table, but seems to be a use table.")
                        .arg(Text::quoted(supply.name));
    if (!use.unit.isEmpty() && !supply.unit.isEmpty() && foldLabel(use.unit) != foldLabel(supply.unit))
        warnings << Text::tr("The use table is in %1, and the supply table in %2.")
                        .arg(Text::quoted(use.unit), Text::quoted(supply.unit));
    const QStringList ofUse = yearsOf(use);
    const QStringList ofSupply = yearsOf(supply);
    if (!ofUse.isEmpty() && !ofSupply.isEmpty() &&
        std::ranges::none_of(ofUse, [&](const QString& year) { return ofSupply.contains(year); }))
        warnings << Text::tr("The use table seems to be of %1, and the supply table of %2.")
                        .arg(ofUse.join(u", "_s), ofSupply.join(u", "_s));
    for (const QString& doubt : supply.provenance.doubts())
        if (doubt != warningOn(TableKind::Supply))
            warnings << Text::tr("In the supply table: %1").arg(doubt);
    return warnings;
}

/// With the sectors of the symmetric table in the columns, and the lines that it does away with in the rows.
Cells cellsOf(const Rectangle& rectangle, SymmetricModel model)
{
    const Eigen::Map<const Cells> cells(rectangle.values.data(), std::ssize(rectangle.products),
                                        std::ssize(rectangle.industries));
    return model == SymmetricModel::Industry ? Cells(cells) : Cells(cells.transpose());
}

} // namespace

bool fitTogether(const Rectangle& use, const Rectangle& supply)
{
    return MatchedLines{true, use.products, supply.products}.fit() &&
           MatchedLines{false, use.industries, supply.industries}.fit();
}

SymmetricTable symmetricTable(const Rectangle& use, const Rectangle& supply, SymmetricModel model)
{
    const MatchedLines products{true, use.products, supply.products};
    const MatchedLines industries{false, use.industries, supply.industries};
    SymmetricTable result;
    result.warnings << warningsOn(products);
    result.warnings << warningsOn(industries);
    result.warnings << warningsOnPair(use, supply);

    // Model B is model D of the transposed tables, transposed.
    const bool isByIndustry = model == SymmetricModel::Industry;
    const MatchedLines& kept = isByIndustry ? industries : products;
    const MatchedLines& dropped = isByIndustry ? products : industries;
    const Cells used = cellsOf(use, model);
    const Cells made = cellsOf(supply, model);

    // What only the supply table has becomes a sector too, or its share of the flows would vanish.
    Table& table = result.table;
    table.sectors = kept.ofUse;
    std::vector<int> columns = kept.match.partners;
    for (const int line : kept.match.spare) {
        if (!made.col(line).isZero(0)) {
            table.sectors.push_back(kept.ofSupply[line]);
            columns.push_back(line);
        }
    }
    for (const int column : columns)
        table.output.push_back(column < 0 ? 0 : made.col(column).sum());

    Cells shares = Cells::Zero(used.rows(), table.size());
    for (int line = 0; line < used.rows(); ++line) {
        const int row = dropped.match.partners[line];
        const double total = row < 0 ? 0 : made.row(row).sum();
        if (total != 0 && std::abs(total) > 1e-12 * made.row(row).cwiseAbs().sum()) {
            for (int sector = 0; sector < table.size(); ++sector)
                shares(line, sector) = columns[sector] < 0 ? 0 : made(row, columns[sector]) / total;
        } else if (!used.row(line).isZero(0)) {
            result.lostUse += used.row(line).sum();
            result.causes << dropped.ofUse[line].label();
        }
    }

    const Cells product = shares.transpose() * used;
    Matrix flows(table.size());
    for (int i = 0; i < product.rows(); ++i)
        for (int j = 0; j < product.cols(); ++j)
            (isByIndustry ? flows(i, j) : flows(j, i)) = product(i, j);
    table.flows = std::make_shared<const Matrix>(std::move(flows));

    table.name = use.name;
    table.unit = use.unit;
    table.provenance = use.provenance;
    table.provenance.kind = TableKind::Flows;
    table.provenance.warnings.removeAll(warningOn(TableKind::Use));
    table.provenance.isRangeExact = false;
    table.provenance.rowsRead = static_cast<int>(use.products.size());
    table.provenance.columnsRead = static_cast<int>(use.industries.size());
    return result;
}

} // namespace triangulum
