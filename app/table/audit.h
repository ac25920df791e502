#pragma once

#include <QString>
#include <QStringList>

#include <array>
#include <vector>

namespace triangulum {

/// One test of a reading against the file's own numbers and labels.
struct Check {
    enum class Outcome { Pass, Fail, Unavailable };
    /// As the JSON and study files spell them.
    static constexpr std::array outcomeIds{"pass", "fail", "unavailable"};

    QString id;
    Outcome outcome = Outcome::Unavailable;
    QString text;

    bool operator==(const Check&) const = default;
};

enum class Verdict {
    Verified,    ///< The file's totals confirm where the block ends on both axes, and no check fails.
    Unverified,  ///< No check fails, but the file has too few totals to confirm it.
    Contradicted ///< A check fails.
};
inline constexpr std::array verdictIds{"verified", "unverified", "contradicted"};

struct Audit {
    Verdict verdict = Verdict::Unverified;
    std::vector<Check> checks;

    /// The texts of the checks that failed.
    QStringList failures() const;
    /// One sentence, or those of the failures.
    QString summary(int sectors) const;

    bool operator==(const Audit&) const = default;
};

} // namespace triangulum
