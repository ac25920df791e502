#include "app/table/audit.h"

#include "app/base/text.h"

namespace triangulum {

QStringList Audit::failures() const
{
    QStringList texts;
    for (const Check& check : checks)
        if (check.outcome == Check::Outcome::Fail)
            texts << check.text;
    return texts;
}

QString Audit::summary(int sectors) const
{
    if (verdict == Verdict::Contradicted)
        return Text::tr("The file contradicts this reading.") + u' ' + failures().join(u' ');
    if (verdict == Verdict::Verified)
        return Text::tr("The file’s totals confirm these %n sector(s).", nullptr, sectors);
    // A study from before there were audits has no checks.
    return checks.empty() ? Text::tr("This reading has not been checked against the file’s totals.")
                          : Text::tr("The file has too few totals to confirm where the sectors end.");
}

} // namespace triangulum
