#include "app/window/help.h"

#include "app/table/text.h"

#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTextTable>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Qt leaves Markdown's tables without padding, and its paragraphs cramped.
void polish(QTextDocument& document)
{
    document.setDocumentMargin(18);
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(QGuiApplication::palette().mid());
            format.setCellPadding(5);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
}

QDialog* makeDialog(QWidget* parent, const QString& title)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    return dialog;
}

} // namespace

void showManual(QWidget* parent)
{
    auto* browser = new QTextBrowser;
    browser->setObjectName("manual");
    browser->setAccessibleName(Text::tr("Manual"));
    browser->setOpenExternalLinks(true);
    auto* contents = new QListWidget;
    contents->setAccessibleName(Text::tr("Pages"));
    contents->setSpacing(3);

    // The README's table of pages is the table of contents.
    QFile readme(u":/manual/README.md"_s);
    readme.open(QIODevice::ReadOnly);
    static const QRegularExpression link(uR"(\| \[([^\]]+)\]\((docs/[^)]+)\))"_s);
    const QString text = QString::fromUtf8(readme.readAll());
    QList<QUrl> pages;
    for (const QRegularExpressionMatch& match : link.globalMatch(text)) {
        contents->addItem(match.captured(1));
        pages << QUrl(u"qrc:/manual/"_s + match.captured(2));
    }
    QObject::connect(contents, &QListWidget::currentRowChanged, browser,
                     [=](int row) { browser->setSource(pages.value(row)); });
    QObject::connect(browser, &QTextBrowser::sourceChanged, contents, [=](const QUrl& page) {
        const QSignalBlocker noEcho(contents);
        polish(*browser->document());
        const auto isPage = [&](const QUrl& known) { return known.fileName() == page.fileName(); };
        contents->setCurrentRow(static_cast<int>(std::ranges::find_if(pages, isPage) - pages.begin()));
    });
    contents->setCurrentRow(0);
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 30);

    QDialog* dialog = makeDialog(parent, Text::tr("Triangulum’s Manual (in English)"));
    auto* layout = new QHBoxLayout(dialog);
    layout->addWidget(contents);
    layout->addWidget(browser, 1);
    dialog->resize(1040, 680);
    dialog->show();
}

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
                    u"Qt (LGPL 3), QCustomPlot, GLPK (GPL 3), Eigen, librevenge (MPL 2.0), uchardet (MPL 1.1, GPL, LGPL), Highway (Apache 2.0), libzip, libxlsxwriter (BSD), Expat (MIT)"_s)),
        Text::tr("The German, Spanish and Japanese texts are model-translated.")};

    auto* logo = new QLabel;
    logo->setPixmap(QIcon(u":/icons/triangulum.svg"_s).pixmap(72));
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
