-- AlterTable
ALTER TABLE "collection" ADD COLUMN     "activeSession" TEXT NOT NULL DEFAULT 'default',
ADD COLUMN     "sessionsPurgedAt" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "steeringRevision" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "breakpoint" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "definition" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "breakpoint_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "breakpoint_hit" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "breakpointId" TEXT NOT NULL,
    "trafficId" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "detail" TEXT NOT NULL,
    "requestBody" BYTEA,
    "responseBody" BYTEA,
    "resolution" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "breakpoint_hit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "traffic_log" (
    "collectionId" TEXT NOT NULL,
    "lastSeq" BIGINT NOT NULL DEFAULT 0,
    "lastUpdate" BIGINT NOT NULL DEFAULT 0,
    "dropped" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "traffic_log_pkey" PRIMARY KEY ("collectionId")
);

-- CreateTable
CREATE TABLE "session" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "seed" TEXT,
    "epoch" INTEGER NOT NULL DEFAULT 0,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "dropped" BIGINT NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),

    CONSTRAINT "session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "traffic" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "seq" BIGINT NOT NULL,
    "sessionId" TEXT NOT NULL,
    "timestamp" TIMESTAMPTZ(3) NOT NULL,
    "direction" TEXT NOT NULL,
    "protocol" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "status" INTEGER,
    "contentType" TEXT,
    "duration" DOUBLE PRECISION,
    "ruleId" TEXT,
    "action" TEXT,
    "detail" TEXT NOT NULL,
    "requestBody" BYTEA,
    "responseBodySize" BIGINT NOT NULL,
    "responseBody" BYTEA,
    "responseBodyHash" TEXT,

    CONSTRAINT "traffic_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "traffic_update" (
    "collectionId" TEXT NOT NULL,
    "number" BIGINT NOT NULL,
    "trafficId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "traffic_update_pkey" PRIMARY KEY ("collectionId","number")
);

-- CreateTable
CREATE TABLE "traffic_body" (
    "collectionId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "usedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "traffic_body_pkey" PRIMARY KEY ("collectionId","hash")
);

-- CreateTable
CREATE TABLE "traffic_writer" (
    "id" TEXT NOT NULL,
    "batch" BIGINT NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "traffic_writer_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "breakpoint_collectionId_id_idx" ON "breakpoint"("collectionId", "id");

-- CreateIndex
CREATE INDEX "breakpoint_hit_collectionId_id_idx" ON "breakpoint_hit"("collectionId", "id");

-- CreateIndex
CREATE INDEX "session_collectionId_revision_idx" ON "session"("collectionId", "revision");

-- CreateIndex
CREATE UNIQUE INDEX "session_collectionId_name_key" ON "session"("collectionId", "name");

-- CreateIndex
CREATE INDEX "traffic_collectionId_seq_idx" ON "traffic"("collectionId", "seq");

-- CreateIndex
CREATE INDEX "traffic_sessionId_seq_idx" ON "traffic"("sessionId", "seq");

-- AddForeignKey
ALTER TABLE "breakpoint" ADD CONSTRAINT "breakpoint_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "breakpoint_hit" ADD CONSTRAINT "breakpoint_hit_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "traffic_log" ADD CONSTRAINT "traffic_log_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "session" ADD CONSTRAINT "session_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;
