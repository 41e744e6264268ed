-- CreateTable
CREATE TABLE "log_line" (
    "id" BIGSERIAL NOT NULL,
    "collectionId" TEXT NOT NULL,
    "sessionId" TEXT NOT NULL,
    "timestamp" TIMESTAMPTZ(3) NOT NULL,
    "stream" TEXT NOT NULL,
    "level" TEXT,
    "text" TEXT NOT NULL,

    CONSTRAINT "log_line_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "log_line_collectionId_id_idx" ON "log_line"("collectionId", "id");

-- CreateIndex
CREATE INDEX "log_line_sessionId_id_idx" ON "log_line"("sessionId", "id");
