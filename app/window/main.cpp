#include "app/base/application.h"
#include "app/base/text.h"
#include "app/window/shell/appearance.h"
#include "app/window/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace Qt::StringLiterals;
using namespace triangulum;

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    setUpApplication();
    applyPreferences();
    QGuiApplication::setDesktopFileName(u"org.triangulum.triangulum"_s);

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Triangulates input-output tables."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({u"example"_s, Text::tr("Open the example.")});
    parser.addPositionalArgument(u"FILE"_s, Text::tr("Files to open."), u"[FILE...]"_s);
    parser.process(application);

    MainWindow window;
    window.show();
    window.files().offerRecovery();
    if (parser.isSet(u"example"_s))
        window.opener().openExample();
    for (const QString& path : parser.positionalArguments())
        window.opener().open(path);
    return QApplication::exec();
}
