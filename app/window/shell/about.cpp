#include "app/window/shell/about.h"

#include "app/base/text.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/messages.h"

#include <QClipboard>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace triangulum {

void showAbout(QWidget* parent)
{
    const QString version = QCoreApplication::applicationVersion();
    const QString citation =
        u"The Triangulum developers. Triangulum: triangulating input-output tables. Version %1."_s.arg(version);
    const QStringList paragraphs{
        u"<big><b>Triangulum %1</b></big>"_s.arg(version),
        Text::tr("Orders the sectors of an input-output table so that the most flow lies above the diagonal."),
        u"<b>%1</b><br>%2<br>%3"_s.arg(Text::tr("How to cite"), citation,
                                       Text::tr("Please cite the method too. Options and the report give its source.")),
        u"<b>%1</b><br>%2 %3"_s.arg(
            Text::tr("Licences"),
            Text::tr("Triangulum is free software under the GNU General Public License, version 3 or later, and comes "
                     "with no warranty."),
            Text::tr("It uses %1.")
                .arg(
                    u"Qt (LGPL 3), QCustomPlot, GLPK (GPL 3), Eigen, librevenge (MPL 2.0), uchardet (MPL 1.1, GPL, LGPL), Highway (Apache 2.0), libzip, libxlsxwriter (BSD), Expat (MIT), ICU (Unicode), zlib, bzip2, liblzma"_s)),
        Text::tr("The German, Spanish and Japanese texts are model-translated.")};

    auto* logo = new QLabel;
    logo->setPixmap(iconNamed("triangulum").pixmap(72));
    auto* text = new QLabel(u"<p>"_s + paragraphs.join(u"<p>"_s));
    text->setObjectName("about");
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text->setFixedWidth(34 * text->fontMetrics().height());

    QDialog* dialog = makeDialog(parent, Text::tr("About Triangulum"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons->addButton(Text::tr("Copy Citation"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
                     dialog, [citation] { QGuiApplication::clipboard()->setText(citation); });
    auto* layout = new QGridLayout(dialog);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setSpacing(18);
    layout->addWidget(logo, 0, 0, Qt::AlignTop);
    layout->addWidget(text, 0, 1);
    layout->addWidget(buttons, 1, 0, 1, 2);
    dialog->open();
}

} // namespace triangulum
