#include "solverlib/model/ordering.h"
#include "solverlib/model/random.h"
#include "tests/support/encodings.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// A random table, written as some office in some country might write it.
class Dressed
{
public:
    explicit Dressed(std::uint64_t seed) : m_random(seed), m_size(4 + m_random.below(22)), m_tenths(m_size)
    {
        m_separator = pick<QChar>({u',', u';', u'\t', u'|'});
        m_decimal = flip() ? u'.' : u',';
        m_group = pick<QString>({{}, m_decimal == u'.' ? u","_s : u"."_s, u" "_s, u"\u00a0"_s});
        m_nothing = pick<QString>({u"0"_s, {}, u"..."_s, u"–"_s, u":"_s, u"NA"_s});
        m_hasBrackets = flip();
        for (int i = 0; i < m_size; ++i)
            for (int j = 0; j < m_size; ++j)
                m_tenths(i, j) = m_random.below(5) == 0 && i != j ? 0
                                 : m_random.below(40) == 0        ? -m_random.below(90)
                                                                  : 1 + m_random.below(90'000);
    }

    Matrix flows() const
    {
        Matrix flows(m_size);
        for (int i = 0; i < m_size; ++i)
            for (int j = 0; j < m_size; ++j)
                flows(i, j) = m_tenths(i, j) / 10.0;
        return flows;
    }

    QByteArray bytes()
    {
        const bool hasNames = flip();
        const bool hasTotals = flip();
        const bool hasDemand = flip();
        const auto [rowPrefix, columnPrefix] =
            pick<std::pair<QString, QString>>({{}, {u"TTL_"_s, u"D"_s}, {u"CPA_A"_s, u"A"_s}, {u"S"_s, u"S"_s}});
        const auto code = [](const QString& prefix, int i) {
            return prefix + u"%1"_s.arg(3 * i + 1, 2, 10, QChar(u'0'));
        };
        const auto name = [](int i) { return u"Activité, n° "_s + QChar(u'a' + i); };
        Ordering columns = identityOrdering(m_size);
        if (m_random.below(4) == 0)
            m_random.shuffle(columns);

        const auto addRow = [&](const QString& first, const QString& second, const auto& cell, const QString& total,
                                const QStringList& rest) {
            QStringList fields = hasNames ? QStringList{first, second} : QStringList{first};
            for (const int j : columns)
                fields << cell(j);
            m_rows << fields + (hasTotals ? QStringList{total} : QStringList()) + (hasDemand ? rest : QStringList());
        };
        for (int titles = m_random.below(4); titles > 0; --titles)
            m_rows << pick<QStringList>(
                {{u"Tableau entrées-sorties; prix de base"_s}, {u"2019"_s}, {}, {u"Unit:"_s, u"millions"_s}});
        addRow({}, {}, [&, prefix = columnPrefix](int j) { return code(prefix, j); }, u"Iomlan"_s,
               {u"Teaghlaigh"_s, u"Onnmhairi"_s});
        if (hasNames && flip())
            addRow(u"Code"_s, u"Nom"_s, name, {}, {});

        std::vector<int> columnSums(m_size);
        int all = 0;
        for (int i = 0; i < m_size; ++i) {
            int sum = 0;
            for (int j = 0; j < m_size; ++j) {
                sum += m_tenths(i, j);
                columnSums[j] += m_tenths(i, j);
            }
            all += sum;
            addRow(code(rowPrefix, i), name(i), [&](int j) { return spell(m_tenths(i, j)); }, spell(sum),
                   {spell(m_random.below(900'000)), spell(m_random.below(90'000))});
        }
        if (hasTotals)
            addRow(u"Iomlan"_s, {}, [&](int j) { return spell(columnSums[j]); }, spell(all), {{}, {}});
        for (const QString& input : hasDemand ? QStringList{u"Pa"_s, u"Brabus"_s} : QStringList())
            addRow(input, {}, [&](int) { return spell(1 + m_random.below(500'000)); }, {}, {{}, {}});
        if (flip())
            m_rows << QStringList() << QStringList{u"Source: invented in 2020."_s};
        return encoded();
    }

private:
    bool flip() { return m_random.below(2) == 0; }

    template <typename T>
    T pick(const std::vector<T>& choices)
    {
        return choices[m_random.below(std::ssize(choices))];
    }

    QString spell(int tenths) const
    {
        if (tenths == 0)
            return m_nothing;
        QString digits = QString::number(std::abs(tenths) / 10);
        for (qsizetype at = digits.size() - 3; at > 0; at -= 3)
            digits.insert(at, m_group);
        digits += m_decimal + QString::number(std::abs(tenths) % 10);
        if (tenths > 0)
            return digits;
        return m_hasBrackets ? u'(' + digits + u')' : u'-' + digits;
    }

    QByteArray encoded()
    {
        const bool quotesAll = flip();
        const auto lineEnd = pick<QString>({u"\n"_s, u"\r\n"_s, u"\r"_s});
        QString text;
        for (QStringList fields : m_rows) {
            for (QString& field : fields)
                if (quotesAll || field.contains(m_separator))
                    field = u'"' + field + u'"';
            text += fields.join(m_separator) + lineEnd;
        }
        const std::string_view encoding = pick<const char*>({"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"});
        return inEncoding(encoding.data(), encoding.starts_with("UTF") && flip() ? u'\ufeff' + text : text);
    }

    Random m_random;
    int m_size;
    SquareMatrix<int> m_tenths;
    QChar m_separator;
    QChar m_decimal;
    QString m_group;
    QString m_nothing;
    bool m_hasBrackets = false;
    QList<QStringList> m_rows;
};

} // namespace

class DressedTest : public QObject
{
    Q_OBJECT

private slots:
    void aTableComesBackHoweverItIsDressed()
    {
        QStringList failures;
        for (std::uint64_t seed = 1; seed <= 1500; ++seed) {
            Dressed dressed(seed);
            const QByteArray bytes = dressed.bytes();
            const QString fault = faultIn(bytes);
            const std::vector<FoundTable> tables = fault.isEmpty() ? tablesIn(bytes) : std::vector<FoundTable>();
            if (tables.size() != 1 || *tables[0].table->flows != dressed.flows())
                failures << u"seed %1: %2"_s.arg(seed).arg(tables.empty() ? fault : describeSource(*tables[0].table));
        }
        QVERIFY2(failures.isEmpty(),
                 qPrintable(QString::number(failures.size()) + u" failed\n"_s + failures.join(u'\n')));
    }
};

QTEST_GUILESS_MAIN(DressedTest)
#include "dressed_test.moc"
