#include "app/prepare/recipe.h"

namespace triangulum {

QStringList Recipe::files() const
{
    QStringList all{path};
    for (const Step& step : steps) {
        if (!step.lines.lines.empty())
            all << step.value();
        for (const Recipe& other : step.operand)
            all << other.files();
    }
    all.removeAll(QString());
    return all;
}

Step Step::of(const char* id, const QString& value)
{
    return {QString::fromLatin1(id), {{id, value}}};
}

QString Step::value(std::string_view flag) const
{
    const auto found = values.find(flag);
    return found == values.end() ? QString() : found->second;
}

} // namespace triangulum
