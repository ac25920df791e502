#include "tests/benchmarks/world_file.h"

#include "solverlib/model/random.h"

#include <QFile>

#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace triangulum::benchmark {

double writeWorldFile(const QString& path)
{
    constexpr int regions = 41;
    constexpr int industries = 245;
    QByteArrayList labels;
    for (int i = 0; i < regions * industries; ++i)
        labels << 'R' + QByteArray::number(i / industries) + "_c" + QByteArray::number(i % industries);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw std::runtime_error("Cannot write " + path.toStdString());
    file.write(',' + labels.join(',') + '\n');

    Random random(1);
    double sum = 0;
    for (QByteArray line : labels) {
        for (qsizetype column = 0; column < labels.size(); ++column) {
            const double flow = random.below(4) == 0 ? 0 : std::pow(10, 8 * random.fraction() - 6);
            std::array<char, 20> text{','};
            line.append(text.data(),
                        std::to_chars(&text[1], &text.back(), flow, std::chars_format::general, 6).ptr - text.data());
            sum += flow;
        }
        file.write(line + '\n');
    }
    return sum;
}

} // namespace triangulum::benchmark
