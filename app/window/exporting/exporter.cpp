#include "app/window/exporting/exporter.h"

#include "app/export/figure_export.h"
#include "app/window/exporting/figure_dialog.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/preference.h"
#include "app/window/widgets/save_dialog.h"

#include <QBuffer>
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMimeData>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Format {
    const char* id;
    FileType type;
    CsvFormat csv;
};

std::vector<Format> formatsOf(const Export& kind)
{
    std::vector<Format> formats{
        {"xlsx", {Exporter::tr("Excel workbook"), u"xlsx"_s}},
        {"csv", {Exporter::tr("CSV with commas and decimal points"), u"csv"_s}},
        {"csv;,", {Exporter::tr("CSV with semicolons and decimal commas"), u"csv"_s}, {';', ','}},
        {"csv;.", {Exporter::tr("CSV with semicolons and decimal points"), u"csv"_s}, {';', '.'}},
        {"tsv", {Exporter::tr("Text with tabs and decimal points"), u"tsv"_s}},
        {"tsv,", {Exporter::tr("Text with tabs and decimal commas"), u"tsv"_s}, {'\t', ','}},
        {"tex", {u"LaTeX"_s, u"tex"_s}},
        {"json", {u"JSON"_s, u"json"_s}},
        {"mat", {u"LOLIB"_s, u"mat"_s}},
        {"pdf", {u"PDF"_s, u"pdf"_s}},
        {"svg", {u"SVG"_s, u"svg"_s}},
        {"png", {u"PNG"_s, u"png"_s}},
    };
    std::erase_if(formats, [&](const Format& format) { return !kind.formats.contains(format.type.extension); });
    return formats;
}

QByteArray bytesOf(const std::function<void(QIODevice&)>& write)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

} // namespace

Exporter::Exporter(Jobs& jobs, QWidget* window) : m_jobs(jobs), m_window(window) {}

void Exporter::start(const Export& kind, ExportRequest request)
{
    if (!kind.draw) {
        request.style = FigureDialog::rememberedStyle();
        chooseFile(kind, request);
        return;
    }
    auto* dialog = new FigureDialog(kind, std::move(request), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [=, this] { chooseFile(kind, dialog->request()); });
    connect(dialog, &FigureDialog::copyRequested, this, [=, this] { copy(kind, dialog->request()); });
    dialog->open();
}

void Exporter::chooseFile(const Export& kind, const ExportRequest& request)
{
    const std::vector<Format> formats = formatsOf(kind);
    const auto& remembered = kind.draw ? preferences::figureFormat : preferences::tableFormat;
    std::vector<FileType> types(formats.size());
    std::ranges::transform(formats, types.begin(), &Format::type);
    const auto last = std::ranges::find(formats, remembered.get().toStdString(), &Format::id);

    const auto write = [=, this, &remembered](const QString& path, int type) {
        if (formats.size() > 1)
            remembered.set(QString::fromLatin1(formats[type].id));
        ExportRequest chosen = request;
        chosen.csv = formats[type].csv;
        run([&] {
            return [this, path, isFigure = kind.draw != nullptr,
                    job = kind.prepare(chosen, path)](const JobControl& control) {
                return [this, path, isFigure, remarks = job(control)] {
                    emit reported(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
                    // A figure's remarks have stood beside its preview.
                    if (!isFigure && !remarks.isEmpty())
                        makeMessageBox(m_window, QMessageBox::Information, remarks.join(u' '))->open();
                };
            };
        });
    };
    QStringList names{request.first().table->name(), request.subject.items.back().table->name()};
    names.removeDuplicates();
    askWhereToSave(m_window, kind.name, fileNameFrom(names.join(u' ')) + u'-' + QLatin1StringView(kind.id), types,
                   last == formats.end() ? 0 : static_cast<int>(last - formats.begin()), write);
}

void Exporter::copy(const Export& kind, ExportRequest request)
{
    request.style = FigureDialog::rememberedStyle(request.style);
    request.csv = clipboardFormat();
    run([&]() -> Jobs::Work {
        if (!kind.draw)
            return [this, write = kind.writer(request)](const JobControl& control) {
                return [this, text = bytesOf([&](QIODevice& file) { write(file, u"tsv"_s, control); })] {
                    // A byte-order mark is for files.
                    QGuiApplication::clipboard()->setText(QString::fromUtf8(text.mid(3)));
                    emit reported(tr("Copied, for pasting into a spreadsheet."));
                };
            };
        return [this, drawing = kind.draw(request), style = request.style](const JobControl&) {
            const auto bytesAs = [&](const QString& format) {
                return bytesOf([&](QIODevice& file) { writeFigure(file, format, drawing, style); });
            };
            const QByteArray png = bytesAs(u"png"_s);
            const QByteArray svg = figureFormats().contains(u"svg"_s) ? bytesAs(u"svg"_s) : QByteArray();
            return [this, png, svg, image = QImage::fromData(png)] {
                auto* data = new QMimeData;
                data->setImageData(image);
                data->setData(u"image/png"_s, png);
                if (!svg.isEmpty())
                    data->setData(u"image/svg+xml"_s, svg);
                QGuiApplication::clipboard()->setMimeData(data);
                emit reported(tr("Copied, for pasting into a document."));
            };
        };
    });
}

void Exporter::run(const std::function<Jobs::Work()>& prepare)
{
    const auto onFailure = [this](const QString& fault) {
        --m_running;
        showError(m_window, tr("The export failed."), fault);
        emit finished(true);
    };
    ++m_running;
    try {
        const auto work = [this, write = prepare()](const JobControl& control) {
            std::function<void()> report = [this] { emit reported(tr("The export was cancelled.")); };
            try {
                report = write(control);
            } catch (const Cancelled&) {
            }
            return [this, report] {
                report();
                if (--m_running == 0)
                    emit finished(false);
            };
        };
        m_jobs.start(work, onFailure);
    } catch (const std::exception&) {
        onFailure(describeCurrentException());
    }
}

} // namespace triangulum
