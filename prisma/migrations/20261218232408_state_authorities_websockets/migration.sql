-- CreateTable
CREATE TABLE "authority" (
    "orgId" TEXT NOT NULL,
    "certificate" TEXT NOT NULL,
    "sealedKey" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "authority_pkey" PRIMARY KEY ("orgId")
);

-- CreateTable
CREATE TABLE "rule_state" (
    "collectionId" TEXT NOT NULL,
    "session" TEXT NOT NULL,
    "epoch" INTEGER NOT NULL,
    "version" BIGINT NOT NULL,
    "entries" JSONB NOT NULL,
    "usedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "rule_state_pkey" PRIMARY KEY ("collectionId","session","epoch")
);

-- CreateTable
CREATE TABLE "websocket" (
    "trafficId" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,
    "closedAt" TIMESTAMPTZ(3),
    "code" INTEGER,
    "reason" BYTEA,
    "error" TEXT,
    "frameCount" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "websocket_pkey" PRIMARY KEY ("trafficId")
);

-- CreateTable
CREATE TABLE "websocket_frame" (
    "trafficId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "timestamp" TIMESTAMPTZ(3) NOT NULL,
    "fromClient" BOOLEAN NOT NULL,
    "opcode" INTEGER NOT NULL,
    "length" BIGINT NOT NULL,
    "data" BYTEA NOT NULL,

    CONSTRAINT "websocket_frame_pkey" PRIMARY KEY ("trafficId","number")
);

-- AddForeignKey
ALTER TABLE "authority" ADD CONSTRAINT "authority_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "websocket_frame" ADD CONSTRAINT "websocket_frame_trafficId_fkey" FOREIGN KEY ("trafficId") REFERENCES "websocket"("trafficId") ON DELETE CASCADE ON UPDATE CASCADE;
