-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "member_role" AS ENUM ('owner', 'admin', 'member');

-- CreateEnum
CREATE TYPE "environment_kind" AS ENUM ('production', 'staging', 'development');

-- CreateEnum
CREATE TYPE "delivery_state" AS ENUM ('scheduled', 'retrying', 'delivered', 'failed', 'cancelled');

-- CreateTable
CREATE TABLE "account" (
    "id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT,
    "passwordHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "login" (
    "tokenHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "login_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "password_reset" (
    "tokenHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "password_reset_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "attempt_count" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "attempt_count_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "authority" (
    "orgId" TEXT NOT NULL,
    "certificate" TEXT NOT NULL,
    "sealedKey" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "authority_pkey" PRIMARY KEY ("orgId")
);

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
CREATE TABLE "subdomain_claim" (
    "subdomain" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,

    CONSTRAINT "subdomain_claim_pkey" PRIMARY KEY ("subdomain")
);

-- CreateTable
CREATE TABLE "collection" (
    "id" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "environmentId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "subdomain" TEXT NOT NULL,
    "targetUrl" TEXT,
    "settings" TEXT NOT NULL,
    "sealedKey" TEXT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "steeringRevision" INTEGER NOT NULL DEFAULT 0,
    "sessionsPurgedAt" INTEGER NOT NULL DEFAULT 0,
    "activeSession" TEXT NOT NULL DEFAULT 'default',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),

    CONSTRAINT "collection_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "variable" (
    "collectionId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "secret" BOOLEAN NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "variable_pkey" PRIMARY KEY ("collectionId","name")
);

-- CreateTable
CREATE TABLE "file" (
    "collectionId" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "file_pkey" PRIMARY KEY ("collectionId","path")
);

-- CreateTable
CREATE TABLE "instance_fact" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "instance_fact_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "gateway" (
    "id" TEXT NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "gateway_pkey" PRIMARY KEY ("id")
);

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

-- CreateTable
CREATE TABLE "org" (
    "id" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "org_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "membership" (
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "role" "member_role" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "membership_pkey" PRIMARY KEY ("orgId","userId")
);

-- CreateTable
CREATE TABLE "invitation" (
    "id" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "inviterId" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "role" "member_role" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "environment" (
    "id" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "kind" "environment_kind" NOT NULL,
    "ownerId" TEXT,
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "environment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "audit_entry" (
    "id" BIGSERIAL NOT NULL,
    "orgId" TEXT NOT NULL,
    "actor" TEXT NOT NULL,
    "actorId" TEXT NOT NULL,
    "tokenId" TEXT,
    "action" TEXT NOT NULL,
    "targetId" TEXT NOT NULL,
    "environmentId" TEXT,
    "collectionId" TEXT,
    "details" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "audit_entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "promotion" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "sourceId" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "report" TEXT NOT NULL,
    "neededFiles" TEXT[],
    "revertible" BOOLEAN NOT NULL DEFAULT true,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "revertedAt" TIMESTAMPTZ(3),
    "revertedBy" TEXT,

    CONSTRAINT "promotion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "promoted_rule" (
    "promotionId" TEXT NOT NULL,
    "ruleId" TEXT NOT NULL,
    "fate" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "parkedConfigs" TEXT NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "position" INTEGER NOT NULL,
    "positionAfter" INTEGER NOT NULL,

    CONSTRAINT "promoted_rule_pkey" PRIMARY KEY ("promotionId","ruleId")
);

-- CreateTable
CREATE TABLE "promoted_file" (
    "promotionId" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "bytes" BYTEA,
    "sha256" TEXT,
    "size" INTEGER,
    "sha256After" TEXT NOT NULL,

    CONSTRAINT "promoted_file_pkey" PRIMARY KEY ("promotionId","path")
);

-- CreateTable
CREATE TABLE "rule" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "isDefault" BOOLEAN NOT NULL DEFAULT false,
    "position" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "revision" INTEGER NOT NULL,
    "outline" TEXT NOT NULL,
    "config" TEXT NOT NULL,
    "parkedConfigs" TEXT NOT NULL DEFAULT '{}',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),

    CONSTRAINT "rule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "rule_version" (
    "ruleId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "outline" TEXT NOT NULL,
    "config" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "rule_version_pkey" PRIMARY KEY ("ruleId","version")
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
CREATE TABLE "api_token" (
    "id" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "collectionId" TEXT,
    "parentId" TEXT,
    "readOnly" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "api_token_pkey" PRIMARY KEY ("id")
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
    "clearedSeq" BIGINT NOT NULL DEFAULT 0,
    "dropped" BIGINT NOT NULL DEFAULT 0,
    "uncaptured" BOOLEAN NOT NULL DEFAULT false,
    "trimmed" BOOLEAN NOT NULL DEFAULT false,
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

-- CreateTable
CREATE TABLE "traffic_open" (
    "trafficId" TEXT NOT NULL,
    "writerId" TEXT NOT NULL,

    CONSTRAINT "traffic_open_pkey" PRIMARY KEY ("trafficId")
);

-- CreateTable
CREATE TABLE "traffic_replay" (
    "id" TEXT NOT NULL,
    "sealedRequest" TEXT,
    "trafficId" TEXT,
    "failure" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "traffic_replay_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "allowlist_entry" (
    "id" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "pattern" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "allowlist_entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "delivery" (
    "id" TEXT NOT NULL,
    "collectionId" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "ruleId" TEXT NOT NULL,
    "trafficId" TEXT,
    "method" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "state" "delivery_state" NOT NULL DEFAULT 'scheduled',
    "sealedLetter" TEXT NOT NULL,
    "variableNames" TEXT[],
    "variables" JSONB,
    "postmarkedAt" TIMESTAMPTZ(3),
    "delayMs" INTEGER NOT NULL,
    "nextId" TEXT,
    "dueAt" TIMESTAMPTZ(3),
    "turn" INTEGER NOT NULL DEFAULT 0,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "attempts" JSONB NOT NULL DEFAULT '[]',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "delivery_pkey" PRIMARY KEY ("id")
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

-- CreateIndex
CREATE UNIQUE INDEX "account_email_key" ON "account"("email");

-- CreateIndex
CREATE INDEX "login_userId_idx" ON "login"("userId");

-- CreateIndex
CREATE INDEX "password_reset_userId_idx" ON "password_reset"("userId");

-- CreateIndex
CREATE INDEX "attempt_count_expiresAt_idx" ON "attempt_count"("expiresAt");

-- CreateIndex
CREATE INDEX "breakpoint_collectionId_id_idx" ON "breakpoint"("collectionId", "id");

-- CreateIndex
CREATE INDEX "breakpoint_hit_collectionId_id_idx" ON "breakpoint_hit"("collectionId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "collection_subdomain_key" ON "collection"("subdomain");

-- CreateIndex
CREATE INDEX "collection_orgId_idx" ON "collection"("orgId");

-- CreateIndex
CREATE INDEX "collection_environmentId_idx" ON "collection"("environmentId");

-- CreateIndex
CREATE INDEX "log_line_collectionId_id_idx" ON "log_line"("collectionId", "id");

-- CreateIndex
CREATE INDEX "log_line_sessionId_id_idx" ON "log_line"("sessionId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "org_slug_key" ON "org"("slug");

-- CreateIndex
CREATE INDEX "membership_userId_idx" ON "membership"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_tokenHash_key" ON "invitation"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_orgId_email_key" ON "invitation"("orgId", "email");

-- CreateIndex
CREATE UNIQUE INDEX "environment_orgId_ownerId_key" ON "environment"("orgId", "ownerId");

-- CreateIndex
CREATE INDEX "audit_entry_orgId_id_idx" ON "audit_entry"("orgId", "id");

-- CreateIndex
CREATE INDEX "audit_entry_collectionId_id_idx" ON "audit_entry"("collectionId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "promotion_collectionId_revision_key" ON "promotion"("collectionId", "revision");

-- CreateIndex
CREATE INDEX "promoted_rule_ruleId_idx" ON "promoted_rule"("ruleId");

-- CreateIndex
CREATE INDEX "rule_collectionId_revision_idx" ON "rule"("collectionId", "revision");

-- CreateIndex
CREATE INDEX "rule_collectionId_position_idx" ON "rule"("collectionId", "position");

-- CreateIndex
CREATE UNIQUE INDEX "rule_collectionId_key_key" ON "rule"("collectionId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "api_token_tokenHash_key" ON "api_token"("tokenHash");

-- CreateIndex
CREATE INDEX "api_token_orgId_userId_idx" ON "api_token"("orgId", "userId");

-- CreateIndex
CREATE INDEX "api_token_parentId_idx" ON "api_token"("parentId");

-- CreateIndex
CREATE INDEX "session_collectionId_revision_idx" ON "session"("collectionId", "revision");

-- CreateIndex
CREATE UNIQUE INDEX "session_collectionId_name_key" ON "session"("collectionId", "name");

-- CreateIndex
CREATE INDEX "traffic_collectionId_seq_idx" ON "traffic"("collectionId", "seq");

-- CreateIndex
CREATE INDEX "traffic_sessionId_seq_idx" ON "traffic"("sessionId", "seq");

-- CreateIndex
CREATE UNIQUE INDEX "allowlist_entry_orgId_pattern_key" ON "allowlist_entry"("orgId", "pattern");

-- CreateIndex
CREATE INDEX "delivery_collectionId_id_idx" ON "delivery"("collectionId", "id");

-- CreateIndex
CREATE INDEX "delivery_collectionId_finishedAt_idx" ON "delivery"("collectionId", "finishedAt");

-- CreateIndex
CREATE INDEX "delivery_dueAt_idx" ON "delivery"("dueAt");

-- AddForeignKey
ALTER TABLE "login" ADD CONSTRAINT "login_userId_fkey" FOREIGN KEY ("userId") REFERENCES "account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "password_reset" ADD CONSTRAINT "password_reset_userId_fkey" FOREIGN KEY ("userId") REFERENCES "account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "authority" ADD CONSTRAINT "authority_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "breakpoint" ADD CONSTRAINT "breakpoint_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "breakpoint_hit" ADD CONSTRAINT "breakpoint_hit_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "collection" ADD CONSTRAINT "collection_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "collection" ADD CONSTRAINT "collection_environmentId_fkey" FOREIGN KEY ("environmentId") REFERENCES "environment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "variable" ADD CONSTRAINT "variable_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file" ADD CONSTRAINT "file_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "membership" ADD CONSTRAINT "membership_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "membership" ADD CONSTRAINT "membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "invitation" ADD CONSTRAINT "invitation_orgId_inviterId_fkey" FOREIGN KEY ("orgId", "inviterId") REFERENCES "membership"("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "environment" ADD CONSTRAINT "environment_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "environment" ADD CONSTRAINT "environment_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_entry" ADD CONSTRAINT "audit_entry_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "promotion" ADD CONSTRAINT "promotion_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "promoted_rule" ADD CONSTRAINT "promoted_rule_promotionId_fkey" FOREIGN KEY ("promotionId") REFERENCES "promotion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "promoted_rule" ADD CONSTRAINT "promoted_rule_ruleId_fkey" FOREIGN KEY ("ruleId") REFERENCES "rule"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "promoted_file" ADD CONSTRAINT "promoted_file_promotionId_fkey" FOREIGN KEY ("promotionId") REFERENCES "promotion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rule" ADD CONSTRAINT "rule_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rule_version" ADD CONSTRAINT "rule_version_ruleId_fkey" FOREIGN KEY ("ruleId") REFERENCES "rule"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_token" ADD CONSTRAINT "api_token_orgId_userId_fkey" FOREIGN KEY ("orgId", "userId") REFERENCES "membership"("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_token" ADD CONSTRAINT "api_token_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_token" ADD CONSTRAINT "api_token_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "api_token"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "traffic_log" ADD CONSTRAINT "traffic_log_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "session" ADD CONSTRAINT "session_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "allowlist_entry" ADD CONSTRAINT "allowlist_entry_orgId_fkey" FOREIGN KEY ("orgId") REFERENCES "org"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "delivery" ADD CONSTRAINT "delivery_collectionId_fkey" FOREIGN KEY ("collectionId") REFERENCES "collection"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "websocket_frame" ADD CONSTRAINT "websocket_frame_trafficId_fkey" FOREIGN KEY ("trafficId") REFERENCES "websocket"("trafficId") ON DELETE CASCADE ON UPDATE CASCADE;
