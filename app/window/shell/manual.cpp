#include "app/window/shell/manual.h"

#include "app/base/text.h"
#include "app/window/widgets/messages.h"

#include <QDialog>
#include <QFile>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QImage>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTextTable>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// It shrinks pictures to the width of the text, which Markdown cannot ask for.
class Browser : public QTextBrowser
{
public:
    QVariant loadResource(int type, const QUrl& name) override
    {
        constexpr int widest = 740;
        QVariant resource = QTextBrowser::loadResource(type, name);
        QImage image = type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        if (image.width() <= widest)
            return resource;
        image = image.scaledToWidth(static_cast<int>(widest * devicePixelRatio()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }
};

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

} // namespace

void showManual(QWidget* parent)
{
    auto* browser = new Browser;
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

} // namespace triangulum
