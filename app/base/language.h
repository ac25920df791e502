#pragma once

#include <QStringList>

namespace triangulum {

/// "en", "de" and so on.
QStringList languages();

/// Loads our catalogue and Qt's own, in the system's language if none is given. English stands in for one that we lack.
void installLanguage(const QString& language);

/// While one exists, its thread words everything in English and writes numbers with a decimal point. Files are
/// written so, as they must not change with the locale.
class InEnglish
{
public:
    explicit InEnglish(bool applies = true);
    ~InEnglish();
    Q_DISABLE_COPY_MOVE(InEnglish)

    static bool isActive();

private:
    bool m_wasActive;
};

} // namespace triangulum
