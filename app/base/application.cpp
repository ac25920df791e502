#include "app/base/application.h"

#include "app/base/language.h"

#include <QCoreApplication>

#include <clocale>
#include <csignal>

using namespace Qt::StringLiterals;

namespace triangulum {

void setUpApplication()
{
    std::setlocale(LC_NUMERIC, "C");
#ifdef SIGXFSZ
    // A write past a limit on file size then fails with a message, where it would end the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    QCoreApplication::setOrganizationName(u"Triangulum"_s);
    QCoreApplication::setApplicationName(u"Triangulum"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(TRIANGULUM_VERSION));
    installLanguage({});
}

} // namespace triangulum
