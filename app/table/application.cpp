#include "app/table/application.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

#include <clocale>

using namespace Qt::StringLiterals;

namespace triangulum {

void setUpApplication()
{
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName(u"Triangulum"_s);
    QCoreApplication::setApplicationName(u"Triangulum"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(TRIANGULUM_VERSION));

    // English has a catalogue too, for its plurals.
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(QLocale(), u"triangulum"_s, u"_"_s, u":/i18n"_s) ||
        translator->load(u":/i18n/triangulum_en"_s))
        QCoreApplication::installTranslator(translator);
}

} // namespace triangulum
