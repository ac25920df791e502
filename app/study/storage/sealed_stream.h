#pragma once

#include "app/base/job_control.h"

#include <QCryptographicHash>
#include <QIODevice>

namespace triangulum {

// A study ends in the SHA-256 of all before it. It passes through these a piece at a time, as it may be as large as
// all its tables.

inline constexpr qint64 checksumBytes = 32;

class SealedWriter
{
public:
    /// `size` is of all that is to come before the checksum.
    SealedWriter(QIODevice& device, qint64 size, JobControl control);

    void write(QByteArrayView bytes);
    void seal();

private:
    QIODevice& m_device;
    qint64 m_size;
    qint64 m_done = 0;
    JobControl m_control;
    QCryptographicHash m_hash{QCryptographicHash::Sha256};
};

class SealedReader
{
public:
    /// The device must know its size.
    SealedReader(QIODevice& device, JobControl control);

    /// Before the checksum.
    qint64 bytesLeft() const { return m_size - m_done; }

    /// Empty if no line feed follows.
    QByteArray readLine();
    /// Throws UserError if there are fewer.
    void read(char* bytes, qint64 count);

    /// Reads to the end. Throws UserError unless the checksum fits.
    void verify();

private:
    QIODevice& m_device;
    qint64 m_size;
    qint64 m_done = 0;
    JobControl m_control;
    QCryptographicHash m_hash{QCryptographicHash::Sha256};
};

} // namespace triangulum
