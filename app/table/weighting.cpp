#include "app/table/weighting.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <cmath>

namespace triangulum {

std::shared_ptr<const Matrix> Weighting::weightsOf(const Table& table) const
{
    if (*this == Weighting())
        return table.flows;
    if (kind != Kind::Flows && table.output.empty())
        throw UserError(Text::tr("Coefficients need each sector’s total output, and none was found in the file. Point "
                                 "to its row or column."));

    Matrix weights(table.size());
    for (int i = 0; i < table.size(); ++i) {
        for (int j = 0; j < table.size(); ++j) {
            const double divisor = kind == Kind::Flows ? 1 : table.output[kind == Kind::Technical ? j : i];
            const double weight = divisor > 0 ? (*table.flows)(i, j) / divisor : 0;
            weights(i, j) = std::abs(weight) < threshold ? 0 : weight;
        }
    }
    return std::make_shared<const Matrix>(std::move(weights));
}

QStringList Weighting::notesOn(const Table& table) const
{
    QStringList idle;
    for (std::size_t i = 0; i < table.output.size() && kind != Kind::Flows; ++i)
        if (table.output[i] <= 0)
            idle << Text::quoted(table.sectors[i].label());
    if (idle.isEmpty())
        return {};
    return {Text::tr("These sectors have no output, so their coefficients count as zero: %1.").arg(Text::someOf(idle))};
}

QString Weighting::description() const
{
    const QStringList names{Text::tr("flows"), Text::tr("technical coefficients"), Text::tr("allocation coefficients")};
    const QString& name = names[static_cast<int>(kind)];
    return threshold > 0 ? Text::tr("%1 of %2 or more").arg(name, Text::number(threshold)) : name;
}

} // namespace triangulum
