#include "app/study/storage/sealed_stream.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <algorithm>

namespace triangulum {
namespace {

constexpr qint64 pieceBytes = 1 << 16;

UserError mismatch()
{
    return UserError(Text::tr("The study is damaged or cut short: its content does not match its checksum."));
}

} // namespace

SealedWriter::SealedWriter(QIODevice& device, qint64 size, JobControl control)
    : m_device(device), m_size(size), m_control(std::move(control))
{
}

void SealedWriter::write(QByteArrayView bytes)
{
    m_control.advance(static_cast<double>(m_done) / static_cast<double>(m_size));
    m_hash.addData(bytes);
    m_device.write(bytes.data(), bytes.size());
    m_done += bytes.size();
}

void SealedWriter::seal()
{
    m_device.write(m_hash.result());
}

SealedReader::SealedReader(QIODevice& device, JobControl control)
    : m_device(device), m_size(device.size() - checksumBytes), m_control(std::move(control))
{
}

QByteArray SealedReader::readLine()
{
    QByteArray line;
    while (!line.endsWith('\n')) {
        m_control.check();
        const QByteArray piece = m_device.readLine(pieceBytes);
        if (piece.isEmpty())
            return {};
        m_hash.addData(piece);
        m_done += piece.size();
        line += piece;
    }
    return line.chopped(1);
}

void SealedReader::read(char* bytes, qint64 count)
{
    if (count > bytesLeft())
        throw mismatch();
    m_control.advance(static_cast<double>(m_done) / static_cast<double>(m_size));
    const qint64 got = m_device.read(bytes, count);
    if (got < 0)
        throw UserError(Text::tr("The file cannot be read: %1.").arg(m_device.errorString()));
    if (got < count)
        throw mismatch();
    m_hash.addData(QByteArrayView(bytes, count));
    m_done += count;
}

void SealedReader::verify()
{
    for (QByteArray piece(pieceBytes, 0); bytesLeft() > 0;)
        read(piece.data(), std::min(pieceBytes, bytesLeft()));
    if (m_device.read(checksumBytes) != m_hash.result())
        throw mismatch();
}

} // namespace triangulum
